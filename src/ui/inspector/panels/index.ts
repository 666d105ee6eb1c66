import type { Overview } from '../../../../workers/inspector/contract.ts';
import type { PanelId } from '../place.ts';
import { BlobsPanel } from './blobs-panel.ts';
import { CallPanel } from './call-panel.ts';
import { CollectionsPanel } from './collections-panel.ts';
import { ContentsPanel } from './contents-panel.ts';
import { DescriptorsPanel } from './descriptors-panel.ts';
import { FeaturesPanel } from './features-panel.ts';
import { FindingsPanel } from './findings-panel.ts';
import { MemoryPanel } from './memory-panel.ts';
import { ObjectsPanel } from './objects-panel.ts';
import type { Panel } from './panel.ts';
import { ShaderPanel } from './shader-panel.ts';

export interface PanelKind {
  label: string;
  element: new () => Panel;
  /** Shown on the tab, unless it is 0. */
  count?(overview: Overview): number;
  /** It has no tab while its count is 0. */
  isOptional?: boolean;
  /** How the findings of the current call are put above it. */
  findings: 'full' | 'brief' | 'none';
}

/** In the order of their tabs. A new panel needs a `PanelId` and a line here. */
export const PANELS: Record<PanelId, PanelKind> = {
  call: { label: 'Call', element: CallPanel, findings: 'full' },
  contents: { label: 'Contents', element: ContentsPanel, findings: 'brief' },
  descriptors: { label: 'Descriptors', element: DescriptorsPanel, findings: 'full' },
  shader: { label: 'Shader', element: ShaderPanel, findings: 'brief' },
  objects: { label: 'Objects', element: ObjectsPanel, findings: 'brief' },
  memory: { label: 'Memory', element: MemoryPanel, findings: 'brief' },
  blobs: { label: 'Blobs', element: BlobsPanel, count: ({ blobCount }) => blobCount, findings: 'none' },
  features: { label: 'Features', element: FeaturesPanel, findings: 'none' },
  findings: {
    label: 'Findings',
    element: FindingsPanel,
    count: ({ findingCounts }) => Object.values(findingCounts).reduce((sum, count) => sum + count),
    findings: 'none',
  },
  collections: {
    label: 'Collections',
    element: CollectionsPanel,
    count: ({ collectionCount }) => collectionCount,
    isOptional: true,
    findings: 'brief',
  },
};

export const PANEL_IDS = Object.keys(PANELS) as PanelId[];

/** The current panel keeps its tab, also in a replay that has nothing for it. */
export const tabsOf = (overview: Overview, current: PanelId) =>
  PANEL_IDS.filter((id) => id === current || !PANELS[id].isOptional || PANELS[id].count?.(overview));
