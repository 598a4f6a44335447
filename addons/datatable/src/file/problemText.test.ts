import { createIntl } from 'react-intl';
import { pastLimit } from '../parse/limits';
import { problemText } from './problemText';

test.each([
  [pastLimit('fileTooLarge').problem, 'The file is larger than 100 MB.'],
  [pastLimit('tooManyRows').problem, 'more than 2,000,000 rows'],
  [{ code: 'notATable', kind: 'html' }, 'The file is a web page.'],
  [{ code: 'noSuchSheet', sheet: '2023' }, 'no sheet named “2023”'],
  [{ code: 'unclosedQuote', row: 7 }, 'in row 7'],
])('%j names its cause', (problem, cause) => {
  expect(problemText(createIntl({ locale: 'en' }), problem)).toContain(cause);
});
