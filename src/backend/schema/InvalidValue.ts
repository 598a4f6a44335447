/** A value that its field does not accept. The message is for the person who entered it. */
export class InvalidValue extends Error {}
