// Every screen but the first. They need the engine, so they are a download of their own.
import type { VNode } from 'preact';
import { book } from './book/bookForm';
import { CheckStep } from './book/CheckStep';
import { curveFlow } from './curve/curveFlow';
import { FORMS } from './flows';
import { formFlow } from './flows/formFlow';
import { Gallery } from './gallery/Gallery';
import { FORMAT_RESULT } from './menu';
import { FormatResult } from './tools/FormatResult';
import { Wizard, type WizardHost } from './wizard/Wizard';

export { FunctionBrowser } from './reference/FunctionBrowser';
export { About } from './tools/About';
export { Share } from './share/Share';

const FLOWS = [curveFlow, ...FORMS.map((form) => formFlow(form, form === book ? CheckStep : undefined))];

/** What an entry of the first screen leads to, by its title. */
export function Task(host: WizardHost): VNode {
  if (host.title === FORMAT_RESULT) return <FormatResult {...host} />;
  const flow = FLOWS.find(({ title }) => title === host.title);
  return flow ? <Wizard {...host} flow={flow} /> : <Gallery {...host} />;
}
