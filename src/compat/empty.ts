// For modules that add-ons import only for their types, styles or set-up, none of which is needed here.
export {};
