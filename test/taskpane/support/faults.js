import axe from 'axe-core';

/** What axe finds, and anything that makes the pane scroll sideways. */
export async function faultsOf({ page }) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  return page.evaluate(async () => {
    const { violations } = await window.axe.run({ resultTypes: ['violations'] });
    const tooWide = [...document.querySelectorAll('html, .hz-body')].filter(
      (each) => each.scrollWidth > each.clientWidth,
    );
    return [
      ...violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
      ...tooWide.map(({ textContent }) => `too wide: ${textContent.slice(0, 60)}`),
    ];
  });
}
