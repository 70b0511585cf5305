export { type EtcdOptions, etcd } from "./sources/etcd/etcd.js";
