import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Button } from './components/Button';
import { Menu, type MenuItem } from './components/Menu';
import { Screen, Screens } from './components/Screens';
import { curveFlow } from './curve/curveFlow';
import { FORMS } from './flows';
import { formFlow } from './flows/formFlow';
import { Gallery } from './gallery/Gallery';
import { FORMAT_RESULT, FormatResult } from './tools/FormatResult';
import { Wizard, type WizardHost } from './wizard/Wizard';

interface Task extends MenuItem {
  readonly open: (host: WizardHost) => VNode;
}

const TASKS: readonly Task[] = [
  ...[curveFlow, ...FORMS.map(formFlow)].map((flow): Task => ({
    ...flow,
    open: (host) => <Wizard {...host} flow={flow} />,
  })),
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
  const onLeave = (): void => setShown(QUESTION);
  function render(title: string, isShown: boolean): VNode {
    if (title === FORMAT_RESULT) return <FormatResult isShown={isShown} onLeave={onLeave} />;
    return (
      TASKS.find((task) => task.title === title)?.open({ title, isShown, onLeave }) ?? (
        <Screen
          title={QUESTION}
          actions={<Button onClick={() => setShown(FORMAT_RESULT)}>{FORMAT_RESULT}</Button>}
        >
          <Menu items={TASKS} onPick={(task) => setShown(task.title)} />
          <p class="hz-hint">Select your data first, or start from an example. Results go to a new sheet.</p>
        </Screen>
      )
    );
  }
  return <Screens shown={shown} render={render} />;
}
