import { expose } from 'comlink';
import { holdLifeline } from '../playground/lifeline.ts';
import { createEngine } from './engine.ts';

expose(createEngine());
holdLifeline();
