/** How light is fitted to a display: clipped, by Khronos PBR Neutral, or by the filmic ACES curve. */
export type ToneMapping = 'none' | 'neutral' | 'aces';
