import { html, Markup } from './markup';

const STYLE = `
:root { color-scheme: light dark; --text: #242424; --quiet: #5c5c5c; --line: #e0e0e0; --tint: #f4f7fa; --link: #0f6cbd; --page: #fff }
@media (prefers-color-scheme: dark) {
  :root { --text: #f0f0f0; --quiet: #b3b3b3; --line: #424242; --tint: #2b2e31; --link: #77b7f7; --page: #1f1f1f }
}
body { max-width: 54rem; margin: 0 auto; padding: 0 1rem 4rem; background: var(--page); color: var(--text); font: 15px/1.55 'Segoe UI', system-ui, sans-serif }
header { display: flex; flex-wrap: wrap; gap: .25rem 1.25rem; align-items: center; padding: .9rem 0; border-bottom: 1px solid var(--line) }
header a { text-decoration: none }
header a:first-child { display: flex; gap: .5rem; align-items: center; margin-right: auto; color: inherit; font-weight: 600 }
a { color: var(--link) }
h1 { margin: 1.75rem 0 .25rem; font-size: clamp(1.25rem, 6vw, 1.9rem); line-height: 1.2; overflow-wrap: anywhere }
h1 + p { margin-top: 0; font-size: 1.1rem }
h2 { margin: 2.25rem 0 .6rem; font-size: 1.15rem }
code, pre { font: .92em/1.5 Consolas, ui-monospace, Menlo, monospace }
pre, .formula { margin: .75rem 0; padding: .7rem .9rem; border-radius: 6px; background: var(--tint); white-space: pre-wrap; overflow-wrap: anywhere }
small { display: block; color: var(--quiet); font: 13px/1.5 'Segoe UI', system-ui, sans-serif }
ul { padding-left: 1.2rem }
li { margin: .3rem 0 }
nav ul { columns: 15rem; padding: 0; list-style: none }
nav.sections ul { display: flex; flex-wrap: wrap; gap: 0 1.25rem; margin: 0 }
nav li { margin: 0; padding: .15rem 0 }
dl { margin: .5rem 0 }
dl > div { display: grid; grid-template-columns: 13.5rem 1fr; gap: 0 1rem; padding: .5rem 0; border-top: 1px solid var(--line) }
dt { font-weight: 600; overflow-wrap: anywhere }
dt code { font-weight: inherit }
dd { margin: 0 }
@media (max-width: 36rem) { dl > div { display: block } }
.ranges { display: flex; flex-wrap: wrap; gap: 0 1.5rem; align-items: start }
.cells { max-width: 100%; margin: .5rem 0; overflow-x: auto }
caption { padding-bottom: .25rem; color: var(--quiet); text-align: left; white-space: nowrap }
table { border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums }
td { min-width: 2.5rem; padding: .2rem .6rem; border: 1px solid var(--line); text-align: right; white-space: nowrap }
td.text { background: var(--tint); text-align: left; white-space: normal }
`;

/** A whole help page. It runs no script, and asks for nothing but the add-in's own icon. */
export const page = (title: string, content: Markup): string =>
  html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title} · Hazardline</title>
        <link rel="icon" href="../assets/icon.svg" />
        ${new Markup(`<style>${STYLE}</style>`)}
      </head>
      <body>
        <header>
          <a href="index.html"><img src="../assets/icon.svg" alt="" width="24" height="24" />Hazardline</a>
          <a href="index.html">Functions</a>
          <a href="index.html#conventions">Conventions</a>
        </header>
        <main>${content}</main>
      </body>
    </html>`.text;
