/** A comment, literal text or a declaration; a closing tag; or an opening tag, which may close itself. */
const MARKUP =
  /<(?:!--[^]*?--|!\[CDATA\[[^]*?\]\]|\?[^]*?\?|\/([^\s<>]+)\s*|([^\s<>/!?]+)(?:\s+[^\s<>=]+\s*=\s*(?:"[^"]*"|'[^']*'))*\s*(\/?))>/y;

/** Whether every tag is complete and closed in its turn. hucre reads XML that is cut off as far as it goes. */
export function isWholeXml(xml: string): boolean {
  const open: string[] = [];
  let hasRoot = false;
  for (let at = xml.indexOf('<'); at >= 0; at = xml.indexOf('<', MARKUP.lastIndex)) {
    MARKUP.lastIndex = at;
    const markup = MARKUP.exec(xml);
    if (!markup) return false;
    const [, closed, opened, closesItself] = markup;
    if (closed && open.pop() !== closed) return false;
    if (opened && !closesItself) open.push(opened);
    if (opened) hasRoot = true;
  }
  return hasRoot && open.length === 0;
}
