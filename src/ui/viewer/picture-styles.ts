import { css } from 'lit';

/** A canvas of unblurred pixels that fills its box, and a marker that shows on any colour. */
export const pictureStyles = css`
  canvas {
    position: absolute;
    width: 100%;
    height: 100%;
    image-rendering: pixelated;
    cursor: crosshair;
  }
  .marker {
    position: absolute;
    min-width: 9px;
    min-height: 9px;
    translate: -50% -50%;
    border: 1.5px solid #fff;
    box-shadow: 0 0 0 1px #000;
    pointer-events: none;
  }
`;
