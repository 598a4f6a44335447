import fc from 'fast-check';
import { config } from '../../registry/config';
import { videoSource } from './videoSource';

const YOUTUBE = 'https://www.youtube-nocookie.com/embed';
const instances = ['tube.example', 'https://films.example/'];
beforeAll(() => (config.settings.publicURL = 'https://site.example'));

test.each([
  ['https://www.youtube.com/watch?v=a_B-1', `${YOUTUBE}/a_B-1?autoplay=1`],
  [' https://m.youtube.com/watch?app=x&v=abc&t=1m30s\n', `${YOUTUBE}/abc?start=90&autoplay=1`],
  ['https://youtu.be/abc?si=tracker&t=42', `${YOUTUBE}/abc?start=42&autoplay=1`],
  ['https://youtube.com/live/abc?feature=share', `${YOUTUBE}/abc?autoplay=1`],
  ['https://www.youtube.com/shorts/abc', `${YOUTUBE}/abc?autoplay=1`],
  ['https://www.youtube.com/playlist?list=PL1', `${YOUTUBE}/videoseries?list=PL1&autoplay=1`],
  ['https://www.youtube.com/watch?v=abc&list=PL1', `${YOUTUBE}/abc?list=PL1&autoplay=1`],
  ['https://vimeo.com/123', 'https://player.vimeo.com/video/123?dnt=1&autoplay=1'],
  ['https://vimeo.com/123/9f0', 'https://player.vimeo.com/video/123?h=9f0&dnt=1&autoplay=1'],
  ['https://vimeo.com/showcase/7/video/123', 'https://player.vimeo.com/video/123?dnt=1&autoplay=1'],
  ['https://tube.example/w/k9', 'https://tube.example/videos/embed/k9?autoplay=1'],
  ['https://films.example/w/p/k9', 'https://films.example/video-playlists/embed/k9?autoplay=1'],
])('%j has a player', (address, player) => {
  expect(videoSource(address, instances)).toMatchObject({ player });
});

test.each([
  ['/films/tide.mp4', '/films/tide.mp4/@@download/file'],
  ['https://site.example/tide.MP4', '/tide.MP4/@@download/file'],
  ['/tide.mp4/@@download/file', '/tide.mp4/@@download/file'],
  ['https://files.example/tide.mp4?key=1', 'https://files.example/tide.mp4?key=1'],
])('%j is a file', (address, file) => expect(videoSource(address)).toEqual({ file }));

test.each([
  undefined,
  '',
  'https://',
  '/a-page',
  'javascript:alert(1)//.mp4',
  'https://www.youtube.com/@channel',
  'https://www.youtube.com/watch?v=../redirect',
  'https://youtube.com.other.example/watch?v=abc',
  'https://notyoutube.com/watch?v=abc',
  'https://vimeo.com/about',
  'https://unlisted.example/w/k9',
])('%j is no video', (address) => expect(videoSource(address, instances)).toBeUndefined());

test('whatever follows the host, a player is on a known site', () => {
  const starts = ['youtu.be/', 'youtube.com/watch?v=', 'vimeo.com/1', 'tube.example/w/', ''];
  const hosts = /^https:\/\/(www\.youtube-nocookie\.com|player\.vimeo\.com|tube\.example)\//;
  fc.assert(
    fc.property(fc.constantFrom(...starts), fc.string(), (start, rest) => {
      const source = videoSource(`https://${start}${rest}`, instances);
      return !source || 'file' in source || hosts.test(source.player);
    }),
    { seed: 4, numRuns: 500 },
  );
});
