import { events, lifetime, simulate, timeOfDefault } from './defaultTime';
import { density } from './density';
import { fromBonds } from './fromBonds';
import { fromYields } from './fromYields';

export const DEFAULT_MODEL_FUNCTIONS = [
  events,
  timeOfDefault,
  lifetime,
  simulate,
  fromYields,
  fromBonds,
  density,
];
