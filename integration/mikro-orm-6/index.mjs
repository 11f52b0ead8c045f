export { EntitySchema, MikroORM, Type, raw, sql } from '@mikro-orm/postgresql';
