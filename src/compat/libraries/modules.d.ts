// The build answers this with the installed package, else with reactDates.tsx.
declare module 'react-dates';
