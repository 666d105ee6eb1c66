/** Where the site holds the playground, and with it the demos' code. */
export const PLAYGROUND_FOLDER = 'play';
export const DEMO_ENTRY = 'src/ui/demos/demo.ts';
