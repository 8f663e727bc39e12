import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Menu, type MenuItem } from './components/Menu';
import { Screen, Screens } from './components/Screens';
import { CurveWizard } from './curve/CurveWizard';
import { FLOWS } from './flows';
import { FlowWizard } from './flows/FlowWizard';
import { Gallery } from './gallery/Gallery';
import type { WizardHost } from './wizard/Wizard';

interface Task extends MenuItem {
  readonly open: (host: WizardHost) => VNode;
}

const TASKS: readonly Task[] = [
  {
    title: 'Build a CDS curve',
    summary: 'Hazard rates for one name or many',
    icon: 'curve',
    open: (host) => <CurveWizard {...host} />,
  },
  ...FLOWS.map((flow): Task => ({ ...flow, open: (host) => <FlowWizard {...host} flow={flow} /> })),
  {
    title: 'Open a worked example',
    summary: 'Textbook tables as live sheets',
    icon: 'book',
    open: (host) => <Gallery {...host} />,
  },
];

const QUESTION = 'What do you want to do?';

/** The first screen, and the wizards that it leads to. */
export function Start(): VNode {
  const [shown, setShown] = useState(QUESTION);
  const render = (title: string, isShown: boolean): VNode =>
    TASKS.find((task) => task.title === title)?.open({
      title,
      isShown,
      onLeave: () => setShown(QUESTION),
    }) ?? (
      <Screen title={QUESTION}>
        <Menu items={TASKS} onPick={(task) => setShown(task.title)} />
        <p class="hz-hint">Select your data first, or start from an example. Results go to a new sheet.</p>
      </Screen>
    );
  return <Screens shown={shown} render={render} />;
}
