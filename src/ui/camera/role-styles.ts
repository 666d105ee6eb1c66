import { css } from 'lit';

/** A participant has one colour wherever it appears. */
export const roleStyles = css`
  .camera {
    --role: var(--pink);
  }
  .vulkan {
    --role: var(--blue);
  }
  .display {
    --role: var(--green);
  }
`;
