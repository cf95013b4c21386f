import type { Components } from '../syntax/components.js';
/** Takes components whose spelling is settled, and gives such. */
export declare function loosen(parts: Components): Components;
