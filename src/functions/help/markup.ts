/** Text that is already HTML. */
export class Markup {
  constructor(readonly text: string) {}
}

type Content = Markup | string | number | false | undefined | readonly Content[];

function markupOf(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (typeof content === 'object') return content.map(markupOf).join('');
  if (content === false || content === undefined) return '';
  return String(content).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A template of HTML that escapes whatever is put into it, unless that is `Markup` itself. */
export const html = (parts: TemplateStringsArray, ...contents: Content[]): Markup =>
  new Markup(parts.map((part, i) => part.replace(/\n\s*/g, '\n') + markupOf(contents[i])).join(''));

export const bullets = (items: readonly Content[]): Markup =>
  html`<ul>
    ${items.map((item) => html`<li>${item}</li>`)}
  </ul>`;

/** Terms beside their meanings; on a narrow page, above them. */
export const definitions = (entries: readonly (readonly [term: Content, meaning: Content])[]): Markup =>
  html`<dl>
    ${entries.map(
      ([term, meaning]) =>
        html`<div>
          <dt>${term}</dt>
          <dd>${meaning}</dd>
        </div>`,
    )}
  </dl>`;

export const section = (title: string, content: Content): Markup =>
  html`<h2 id="${anchorOf(title)}">${title}</h2>
    ${content}`;

export const sectionLink = (title: string): Markup => html`<a href="#${anchorOf(title)}">${title}</a>`;

const anchorOf = (title: string): string => title.toLowerCase().replace(/\W+/g, '-');
