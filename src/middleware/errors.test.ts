import { ApiError, errorMessage } from './errors';

it.each([
  [{ type: 'NotFound', message: 'Gone' }, 'Gone'],
  [{ error: { type: 'Invalid credentials', message: 'Wrong login' } }, 'Wrong login'],
  [
    {
      message: `[{'field': 'title', 'message': 'Required.', 'error': 'ValidationError'}, {'message': "It's long."}]`,
    },
    "Required. It's long.",
  ],
  [{ message: '[{"message": "Zu gro\\u00df: \\"a\\"", "field": "x"}]' }, 'Zu groß: "a"'],
  [{ message: [{ message: 'One.', error: 'ValidationError' }, { message: 'Two.' }] }, 'One. Two.'],
  [{ message: '[draft] is taken' }, '[draft] is taken'],
  ['<html>Bad gateway</html>', 'Failed'],
  [null, 'Failed'],
])('reads %j', (body, message) => {
  const error = new ApiError('Failed', { status: 400, response: { status: 400, body } });
  expect(errorMessage(error)).toBe(message);
  expect(errorMessage(JSON.parse(JSON.stringify(error)))).toBe(message);
});

it('has nothing to say without an error', () => expect(errorMessage(null)).toBeUndefined());
