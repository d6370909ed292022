import type { Point } from '../../domain/curves/curve.js';
import { escapeXml, printable } from '../../platform/wording/printable.js';
import { echarts } from '../libraries.js';
import type { Box } from './geometry.js';
import type { Scale } from './scale.js';

export const WIDTH = 720;
export const INK = '#1b1f24';

const FONT = 'Arial, Helvetica, sans-serif';
const SIZE = 12;

export interface Pen {
  readonly color: string;
  readonly width: number;
  readonly dash?: readonly number[];
}

export interface Lettering {
  readonly size?: number;
  readonly bold?: boolean;
  readonly align?: 'left' | 'center' | 'right';
  readonly upright?: boolean;
}

export function widthOf(text: string, { size = SIZE, bold }: Lettering = {}): number {
  // Without a DOM, ECharts knows the widths of ASCII only, and takes any other letter as a square.
  const ascii = printable(text)
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[²³¹⁰-⁻−×·°ε]/g, '0');
  const extra = ascii.match(/[^ -~]/gu)?.length ?? 0;
  return (echarts().format.getTextRect(ascii, `${size}px ${FONT}`).width + 0.3 * size * extra) * (bold ? 1.12 : 1.03);
}

/** Cut in the middle, for long names tend to differ at their ends. */
export function shortened(text: string, width: number, lettering: Lettering = {}): string {
  const letters = [...text];
  let short = text;
  for (let kept = Math.min(letters.length, 160); kept > 2 && widthOf(short, lettering) > width; kept -= 2) {
    const tail = Math.ceil(kept * 0.4);
    short = `${letters.slice(0, kept - tail - 1).join('')}…${letters.slice(-tail).join('')}`;
  }
  return short;
}

/** A drawing in px, which ECharts turns into SVG. Texts go in as graphics, in which ECharts reads no markup. */
export class Canvas {
  private readonly frames: { box: Box; x: Scale; y: Scale; labelled: boolean }[] = [];
  private readonly series: object[] = [];
  private readonly graphics: object[] = [];

  frame(box: Box, x: Scale, y: Scale, labelled: boolean): void {
    this.frames.push({ box, x, y, labelled });
  }

  line(points: readonly Point[], { color, width, dash }: Pen, z = 3): void {
    const lineStyle = { color, width, type: dash ?? 'solid', join: 'round' };
    this.series.push({ type: 'line', data: points, showSymbol: false, lineStyle, z });
  }

  symbols(points: readonly Point[], symbol: string, size: number, color: string, fill = color, z = 4): void {
    const itemStyle = { color: fill, borderColor: fill === color ? '#fff' : color, borderWidth: 1.2, opacity: 1 };
    if (points.length > 0) this.series.push({ type: 'scatter', data: points, symbol, symbolSize: size, itemStyle, z });
  }

  rectangle({ left: x, top: y, width, height }: Box, fill: string, z: number, opacity = 1): void {
    this.graphics.push({ type: 'rect', shape: { x, y, width, height }, style: { fill, opacity }, z });
  }

  /** `y` is the middle of the line. */
  text(content: string, [x, y]: Point, { size = SIZE, bold, align = 'left', upright }: Lettering = {}): void {
    const font = { fontSize: size, fontFamily: FONT, fontWeight: bold ? 'bold' : 'normal' };
    const style = { text: printable(content), fill: INK, align, verticalAlign: 'middle', ...font };
    this.graphics.push({ type: 'text', x, y, rotation: upright ? Math.PI / 2 : 0, style, z: 9 });
  }

  toSvg(height: number, title: string, description: string, locale: string): string {
    const chart = echarts().init(null, null, { renderer: 'svg', ssr: true, width: WIDTH, height });
    try {
      chart.setOption(this.option(height));
      // The styles and clip paths that ECharts adds, for hovering and animation, would clash between charts in a page.
      const body = chart
        .renderToSVGString()
        .replace(/^<svg[^>]*>|<style[^]*<\/style>|<defs[^]*<\/defs>|<\/?g\b[^>]*>\n?/g, '')
        .replace(/<[a-z][^>]*>/g, plainTag);
      const size = `width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}"`;
      const alternative = `<title>${escapeXml(title)}</title>\n<desc>${escapeXml(description)}</desc>`;
      const named = `role="img" aria-label="${escapeXml(title)}" lang="${locale}"`;
      return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="${FONT}" ${named}>\n${alternative}${body}`;
    } finally {
      chart.dispose();
    }
  }

  /** The first grid is the whole page, in px. The others are the panels' frames. */
  private option(height: number): Record<string, unknown> {
    const page = { type: 'value', min: 0, show: false };
    const quiet = { silent: true, clip: false, progressive: 0, emphasis: { disabled: true } };
    const boxes = [{ left: 0, top: 0, width: WIDTH, height }, ...this.frames.map(({ box }) => box)];
    return {
      animation: false,
      backgroundColor: '#fff',
      grid: boxes.map((box) => ({ ...box, outerBoundsMode: 'none' })),
      xAxis: [{ ...page, max: WIDTH }, ...this.frames.map(({ x, labelled }, i) => axisOption(x, i + 1, labelled))],
      yAxis: [{ ...page, max: height, inverse: true }, ...this.frames.map(({ y }, i) => axisOption(y, i + 1, true))],
      series: this.series.map((series) => ({ ...series, ...quiet })),
      graphic: this.graphics.map((graphic) => ({ ...graphic, silent: true })),
    };
  }
}

/** Fonts become attributes, which a page's content security policy lets through, as it may not a `style`. */
function plainTag(tag: string): string {
  return tag
    .replace(/ (class|ecmeta_\w+|pointer-events)="[^"]*"/g, '')
    .replace(/ style="([^"]*)"/, (_, style: string) => {
      const size = /([\d.]+)px/.exec(style)?.[1] ?? SIZE;
      return ` font-size="${size}"${style.includes('bold') ? ' font-weight="bold"' : ''}`;
    });
}

function axisOption({ gridLines, labels }: Scale, gridIndex: number, labelled: boolean): object {
  return {
    type: 'value',
    gridIndex,
    min: 0,
    max: 1,
    z: 2,
    axisLine: { show: true, onZero: false, lineStyle: { color: INK } },
    axisTick: { show: true, length: 4, customValues: gridLines, lineStyle: { color: INK } },
    splitLine: { lineStyle: { color: '#000', opacity: 0.13 } },
    axisLabel: {
      show: labelled,
      color: INK,
      fontSize: SIZE,
      fontFamily: FONT,
      showMinLabel: true,
      showMaxLabel: true,
      customValues: [...labels.keys()],
      formatter: (place: number) => labels.get(place) ?? '',
    },
  };
}
