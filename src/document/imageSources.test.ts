import { imageSources } from './imageSources';

const scale = (width: number) => ({
  download: `@@images/i-${width}.png`,
  width,
  height: width / 2,
});
const item = (extra = {}) => ({
  '@id': '/a b',
  image_scales: {
    image: [
      { ...scale(900), scales: { big: scale(1600), mid: scale(400), small: scale(100) }, ...extra },
    ],
  },
});

test('scales are listed by rising width, up to the original', () => {
  expect(imageSources(item())).toEqual({
    src: '/a%20b/@@images/i-900.png',
    srcSet: [100, 400, 900].map((width) => `/a%20b/@@images/i-${width}.png ${width}w`).join(', '),
    width: 900,
    height: 450,
  });
});

test('a drawing has no scales, and base_path replaces the item’s address', () => {
  const sources = imageSources(item({ 'content-type': 'image/svg+xml', base_path: '/other' }));
  expect(sources).toMatchObject({ src: '/other/@@images/i-900.png', srcSet: undefined });
});
