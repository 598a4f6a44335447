/** The address of a shadow of `Logo.svg`, which the build puts here. */
export const logoImage: string | undefined = undefined;
