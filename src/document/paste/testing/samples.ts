import type { SlateNode } from '../../../registry/types/content';

/** Nodes in short, such as `p(a strong(b))`. Links and images show their address. */
export function brief(nodes: unknown): string {
  const one = ({ type, text, children, data, url }: SlateNode): string => {
    const address = (data as { url?: string })?.url ?? url;
    return children ? `${type}${address ? `[${address}]` : ''}(${brief(children)})` : String(text);
  };
  return (nodes as SlateNode[]).map(one).join('');
}

const wordItem = (level: number, sign: string, text: string) =>
  `<p class=MsoListParagraphCxSpMiddle style='text-indent:-18.0pt;mso-list:l0 level${level} lfo1'><![if !supportLists]><span
style='font-family:Symbol'><span style='mso-list:Ignore'>${sign}<span style='font:7.0pt "Times New Roman"'>&nbsp;&nbsp;
</span></span></span><![endif]>${text}<o:p></o:p></p>`;

/** Written after the markup that Word for Windows puts on the clipboard. */
export const WORD = `<html xmlns:o="urn:schemas-microsoft-com:office:office"><head>
<meta name=Generator content="Microsoft Word 15">
<!--[if gte mso 9]><xml><w:WordDocument><w:View>Normal</w:View></w:WordDocument></xml><![endif]-->
<style><!-- p.MsoNormal {margin:0cm;} --></style></head>
<body lang=EN-GB><!--StartFragment-->
<h1>Harbour walk<o:p></o:p></h1>
<p class=MsoNormal>Meet at the <b style='mso-bidi-font-weight:normal'>old
pier</b>.<o:p></o:p></p>
<p class=MsoNormal><o:p>&nbsp;</o:p></p>
${wordItem(1, '·', 'Boots')}
${wordItem(2, 'a.', 'Waterproof')}
${wordItem(1, '·', 'Map')}
<!--EndFragment--></body></html>`.replaceAll('\n', '\r\n');

export const GOOGLE_DOCS =
  '<meta charset="utf-8"><b style="font-weight:normal;" id="docs-internal-guid-1"><p dir="ltr">' +
  '<span style="font-weight:400;white-space:pre;white-space:pre-wrap;">Calm </span>' +
  '<span style="font-weight:700;font-style:italic;white-space:pre-wrap;">sea</span></p></b>' +
  '<br class="Apple-interchange-newline">';
