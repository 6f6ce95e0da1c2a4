// The part of Apache ECharts 5 that the site's scripts call.

type EChartsOption = Record<string, any>;

interface EChartsInstance {
  setOption(option: EChartsOption, settings: { notMerge: boolean }): void;
  dispatchAction(action: { type: string } & Record<string, unknown>): void;
  resize(): void;
}

/** What a formatter is told of a point. */
interface EChartsPoint {
  seriesIndex: number;
  seriesName: string;
  color: string;
  value: any[];
}

/** What a custom series draws with. */
interface EChartsRenderer {
  value(dimension: number): number;
  coord(point: number[]): number[];
}

declare const echarts: {
  init(element: HTMLElement): EChartsInstance;
  setPlatformAPI(api: { measureText(text: string, font?: string): { width: number } }): void;
};
