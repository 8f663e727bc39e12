/** Where `npm run excel` serves the add-in. manifest.xml and the built functions.json point here. */
export const LOCAL_ADDRESS = 'https://localhost:3443/';
