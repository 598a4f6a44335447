import { readDrawing } from './svgLoader';

it('splits a drawing into attributes and minified content', () => {
  const source = `\uFEFF<?xml version="1.0"?>\r\n<!-- <svg> -->\r\n<svg class="lucide lucide-x"\r\n viewBox='0 0 2 2' data-a="1>0">\r\n <g>\r\n  <path d="M0\r\n1" />\r\n </g>\r\n</svg>`;
  expect(readDrawing(source)).toEqual({
    attributes: { viewBox: '0 0 2 2', 'data-a': '1>0' },
    content: '<g><path d="M0 1"/></g>',
  });
});

it('keeps nested drawings and the spaces in text', () => {
  const content = '<svg><text><tspan>a</tspan> <tspan>b</tspan></text></svg>';
  expect(readDrawing(`<svg>${content}</svg>`).content).toBe(content);
});

it('refuses what is no drawing', () => {
  expect(() => readDrawing('<html></html>')).toThrow('no <svg> element');
});
