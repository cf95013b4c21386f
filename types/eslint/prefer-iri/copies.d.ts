import { type Node, type Source } from '../source/tree.js';
import type { Group } from './group.js';
import type { Obstacle } from './reasons.js';
/** For a copy that is made at `value`, where the object was read by the end of `reader`. */
export declare function obstacleToReading(source: Source, group: Group, value: Node, reader: Node): Obstacle | undefined;
/** `http://localhost/` with its protocol set to `file` does not parse back as itself. */
export declare function obstacleToReparsing(group: Group): Obstacle | undefined;
/** For a copy that goes to code which may do anything with it. */
export declare function obstacleToEscape(source: Source, group: Group, value: Node): Obstacle | undefined;
