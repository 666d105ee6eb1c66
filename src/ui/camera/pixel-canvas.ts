import { noChange } from 'lit';
import { Directive, directive, type ElementPart } from 'lit/directive.js';

class Paint extends Directive {
  private painted?: ImageData;

  render(picture: ImageData | undefined) {
    void picture;
    return noChange;
  }

  override update({ element }: ElementPart, [picture]: [ImageData | undefined]) {
    if (picture && picture !== this.painted && element instanceof HTMLCanvasElement) {
      if (element.width !== picture.width) element.width = picture.width;
      if (element.height !== picture.height) element.height = picture.height;
      element.getContext('2d', { willReadFrequently: true })?.putImageData(picture, 0, 0);
    }
    this.painted = picture;
    return noChange;
  }
}

/** As in `<canvas ${paint(picture)}>`. The canvas takes the picture's size. */
export const paint = directive(Paint);
