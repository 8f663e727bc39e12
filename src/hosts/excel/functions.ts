// The entry of functions.js. Excel fails a call whose function is not yet associated, so this runs as it loads.
import { CATALOGUE } from '../../functions/catalogue';
import { customFunction } from './customFunction';

for (const declaration of CATALOGUE) CustomFunctions.associate(declaration.id, customFunction(declaration));
