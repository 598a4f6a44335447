/** A refusal, and the JSON that Plone would send for it. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    readonly type: string,
    message: string,
  ) {
    super(message);
  }
}

export interface FieldError {
  field: string;
  message: string;
}

export function badRequest(message: string): HttpError {
  return new HttpError(400, 'BadRequest', message);
}

/** Plone sends the list as text in `message`, and clients parse it from there. */
export function invalidFields(errors: FieldError[]): HttpError {
  return badRequest(
    JSON.stringify(errors.map((error) => ({ ...error, error: 'ValidationError' }))),
  );
}

export function unauthorized(): HttpError {
  return new HttpError(401, 'Unauthorized', 'You are not authorized to access this resource.');
}

export function notFound(url: string): HttpError {
  return new HttpError(404, 'NotFound', `Resource not found: ${url}`);
}

export function tooLarge(what: string, limit: number): HttpError {
  return new HttpError(413, 'PayloadTooLarge', `${what} may have at most ${limit} bytes.`);
}
