import postcss from 'postcss';
import { restoreTokens } from './tokenColours';

/** Lets the colours that an add-on's LESS takes from the theme follow the custom properties. */
export default function tokenLoader(css: string): string {
  let root;
  try {
    root = postcss.parse(css);
  } catch {
    // The next loader reports this, with its place.
    return css;
  }
  // Each import of theme.config brings pages of Semantic UI's comments.
  root.walkComments((comment) => void (comment.text.startsWith('!') || comment.remove()));
  root.walkDecls(restoreTokens);
  return root.toString();
}
