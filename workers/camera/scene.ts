import type { Size } from './settings.ts';

const BARS = ['#fff', '#ff0', '#0ff', '#0f0', '#f0f', '#f00', '#00f', '#000'];
const BARS_TOP = 0.86;
const HILLS = [
  { colour: '#6f9fb8', level: 0.56, waves: 2.2, speed: 0.01 },
  { colour: '#3f8f6b', level: 0.67, waves: 1.5, speed: 0.025 },
  { colour: '#1d5c45', level: 0.77, waves: 1.1, speed: 0.05 },
];
const STRIPES = ['#e63946', '#fff3d6', '#e63946', '#ffb703'];

/** What the camera is pointed at: a balloon over passing hills, the frame's number and colour bars. */
export class Scene {
  private readonly pen: OffscreenCanvasRenderingContext2D;

  constructor(private readonly size: Size) {
    const pen = new OffscreenCanvas(size.width, size.height).getContext('2d', { willReadFrequently: true });
    if (!pen) throw new Error('The browser has no canvas for the camera to draw on.');
    this.pen = pen;
  }

  draw(frame: number): Uint8ClampedArray {
    const { pen } = this;
    const { width, height } = this.size;
    const sky = pen.createLinearGradient(0, 0, 0, 0.7 * height);
    sky.addColorStop(0, '#2f6fc4');
    sky.addColorStop(1, '#ffd9a8');
    pen.fillStyle = sky;
    pen.fillRect(0, 0, width, height);
    this.ellipse('#fff2b0', 0.82 * width, 0.24 * height, 0.09 * height);
    this.drawHills(frame);
    this.drawBalloon(width * (0.48 + 0.22 * Math.sin(frame / 25)), height * (0.34 + 0.06 * Math.sin(frame / 9)));
    for (const [i, colour] of BARS.entries()) {
      pen.fillStyle = colour;
      pen.fillRect(Math.floor((i * width) / BARS.length), Math.floor(BARS_TOP * height), width, height);
    }
    pen.fillStyle = '#fff';
    pen.font = `bold ${Math.round(0.11 * height)}px monospace`;
    pen.fillText(String(frame), 0.03 * width, 0.14 * height);
    return pen.getImageData(0, 0, width, height).data;
  }

  private drawHills(frame: number): void {
    const { pen } = this;
    const { width, height } = this.size;
    for (const { colour, level, waves, speed } of HILLS) {
      pen.beginPath();
      for (let x = 0; x <= width; x += 4) {
        const phase = (2 * Math.PI * waves * x) / width + speed * frame;
        pen.lineTo(x, height * (level + 0.05 * Math.sin(phase) + 0.02 * Math.sin(2.3 * phase)));
      }
      pen.lineTo(width, height);
      pen.lineTo(0, height);
      pen.fillStyle = colour;
      pen.fill();
    }
  }

  private drawBalloon(x: number, y: number): void {
    const { pen } = this;
    const radius = 0.15 * this.size.height;
    pen.fillStyle = pen.strokeStyle = '#5b3a1e';
    pen.beginPath();
    for (const side of [-1, 1]) {
      pen.moveTo(x + 0.6 * side * radius, y + 0.8 * radius);
      pen.lineTo(x + 0.18 * side * radius, y + 1.5 * radius);
    }
    pen.stroke();
    pen.fillRect(x - 0.22 * radius, y + 1.5 * radius, 0.44 * radius, 0.32 * radius);
    for (const [i, colour] of STRIPES.entries()) this.ellipse(colour, x, y, radius * (1 - 0.27 * i), 1.1 * radius);
  }

  private ellipse(colour: string, x: number, y: number, across: number, down = across): void {
    this.pen.beginPath();
    this.pen.ellipse(x, y, across, down, 0, 0, 2 * Math.PI);
    this.pen.fillStyle = colour;
    this.pen.fill();
  }
}
