import { chooseLanguage } from './chooseLanguage';

const site = {
  accepted: [],
  siteLanguage: 'en',
  multilingual: false,
  supported: ['en', 'de', 'pt_BR'],
};

test.each([
  [{}, 'en'],
  [{ accepted: ['fr', 'de-AT'], contentLanguage: 'en' }, 'de'],
  [{ accepted: ['en'], contentLanguage: 'de' }, 'de'],
  [{ chosen: 'pt-br', accepted: ['de'], contentLanguage: 'de' }, 'pt-BR'],
  [{ chosen: 'de', contentLanguage: 'en', multilingual: true }, 'en'],
  [{ chosen: '"><', siteLanguage: 'pt' }, 'pt-BR'],
  [{ siteLanguage: 'fi', contentLanguage: 'fi' }, 'en'],
])('%j gives %s', (situation, language) => {
  expect(chooseLanguage({ ...site, ...situation })).toBe(language);
});
