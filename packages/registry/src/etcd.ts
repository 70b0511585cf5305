export { type EtcdOptions, etcd } from "./read/sources/etcd/etcd.js";
