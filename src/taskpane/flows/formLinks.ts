import { Links, type Origin } from '../../sheets/models/links/links';
import { inputsInUse } from '../inputs/input';
import type { Given } from '../inputs/readAnswers';
import { originOf, rangeOrigins, type Linked } from '../wizard/origins';
import type { Form } from './form';
import { FIELDS, readFields } from './fromFields';

/** The cells that filled the fields, but for those that the user has since changed; and which fields those are. */
function fieldOrigin(form: Form, given: Given, linked: Linked): { origins: Origin[]; keys: string[] } {
  const { texts, sources = {} } = readFields(form, given.answers);
  const filled = inputsInUse(given.inputs, given.texts).filter(
    ([key]) => key in sources && texts[key] === given.texts[key],
  );
  if (filled.length === 0) return { origins: [], keys: [] };
  const ofKind = (wanted: string): typeof filled => filled.filter(([, { kind }]) => kind === wanted);
  const origin = {
    ...originOf(
      form.rowIs ?? 'Inputs',
      given.answers.ranges[FIELDS],
      given.answers.choices?.[FIELDS],
      linked,
    ),
    fields: Object.fromEntries(ofKind('field').map(([key, { feeds }]) => [feeds ?? key, sources[key]])),
    choices: ofKind('choice').map(([key]) => sources[key]),
  };
  return { origins: [origin], keys: filled.map(([key]) => key) };
}

/** Where a form's inputs came from, once `given` has read them. */
export function linksOf(form: Form, given: Given, linked: Linked): Links {
  const fields = fieldOrigin(form, given, linked);
  const origins = [...fields.origins, ...rangeOrigins(given, linked)];
  const others = inputsInUse(given.inputs, given.texts).filter(
    ([key, { kind }]) => kind === 'field' && !fields.keys.includes(key) && given.texts[key].trim() !== '',
  );
  const isExample = origins.length === 0 && others.every(([key]) => !(key in given.answers.texts));
  if (others.length > 0)
    origins.push({
      label: origins.length > 0 ? 'Other inputs' : 'Inputs',
      from: isExample ? 'the example' : undefined,
    });
  return new Links(origins, given.tradeDate);
}
