import { quoin, read, scratchProject } from '../testing/scratchProject';

it('stops at a missing add-on with the mend and no stack trace', () => {
  const { status, output } = quoin(
    scratchProject({ 'package.json': { addons: ['gone'] } }),
    'build',
  );
  expect(status).toBe(1);
  expect(output).toMatch(
    /^The add-on "gone" was not found. It is listed in package.json.\nRun "npm install gone".*\n$/,
  );
});

it.each([
  ['.', 'inside the project'],
  ['../elsewhere', 'inside the project'],
  ['site', 'something other than a build'],
])('refuses to build into %s', (out, reason) => {
  const root = scratchProject({ 'site/public/logo.txt': 'mine' });
  expect(quoin(root, 'build', '--out', out)).toEqual({
    status: 1,
    output: expect.stringContaining(reason),
  });
  expect(read(root, 'site/public/logo.txt')).toBe('mine');
});
