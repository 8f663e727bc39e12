import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { functionNamed } from '../../functions/catalogue';
import { HELP_INDEX_PATH } from '../../functions/help';
import { TextField } from '../components/fields';
import { Menu } from '../components/Menu';
import { Screen, Screens } from '../components/Screens';
import { counted } from '../figures';
import { FunctionPage } from './FunctionPage';
import { searchFunctions } from './search';

const LIST = 'list';

function FunctionList({ onPick }: { onPick: (name: string) => void }): VNode {
  const [query, setQuery] = useState('');
  const families = searchFunctions(query);
  const count = families.reduce((sum, { functions }) => sum + functions.length, 0);
  return (
    <Screen title="Functions">
      <TextField
        label="Search"
        placeholder="upfront, Merton, survival…"
        value={query}
        onChange={setQuery}
        hint={count === 0 ? 'No function matches. Try fewer words.' : counted(count, 'function')}
      />
      {families.map(({ title, functions }) => (
        <Menu
          key={title}
          heading={title}
          items={functions.map(({ name, summary }) => ({ title: name, summary }))}
          onPick={(item) => onPick(item.title)}
        />
      ))}
      <a href={HELP_INDEX_PATH} target="_blank" rel="noopener">
        Open the full reference
      </a>
    </Screen>
  );
}

export function FunctionBrowser(): VNode {
  const [shown, setShown] = useState(LIST);
  return (
    <Screens
      shown={shown}
      render={(name, isShown) =>
        name === LIST ? (
          <FunctionList onPick={setShown} />
        ) : (
          isShown && <FunctionPage declaration={functionNamed(name)} onBack={() => setShown(LIST)} />
        )
      }
    />
  );
}
