// The values that the other files use. tests/support/lint-markers.ts explains those files' comments.

import { type FixedBytes, type Infer, defineKind } from 'fixed-bytes';

export const UserId = defineKind('UserId', 16, { format: 'uuid' });
export type UserId = Infer<typeof UserId>;
export const OrderId = defineKind('OrderId', 8, { format: 'I' });
export type OrderId = Infer<typeof OrderId>;
export const Hash = defineKind('Hash', 32);
export type Hash = Infer<typeof Hash>;

export interface User {
  readonly id: UserId;
  readonly name: string;
}

export declare const plain: FixedBytes;
export declare const hash: Hash;
export declare const id: UserId;
export declare const other: UserId;
export declare const optional: UserId | undefined;
export declare const nullable: UserId | null;
export declare const idOrText: UserId | string;
export declare const userOrOrder: UserId | OrderId;
export declare const ids: UserId[];
export declare const readonlyIds: readonly UserId[];
export declare const optionalIds: UserId[] | undefined;
export declare const sparseIds: (UserId | undefined)[];
export declare const user: User;
export declare const optionalUser: User | undefined;
export declare const users: User[];
export declare const names: string[];
export declare const anything: any;
export declare const unknownThing: unknown;
export declare function loadId(): UserId;
