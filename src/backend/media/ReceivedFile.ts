/** Bytes that are already stored, as input for a file field. It is a class so that no JSON can pose as one. */
export class ReceivedFile {
  constructor(
    readonly fileId: string,
    readonly size: number,
    readonly filename: string,
    readonly claimedType: string,
  ) {}
}
