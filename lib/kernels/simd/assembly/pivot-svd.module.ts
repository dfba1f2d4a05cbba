export { setScratch } from './lanes';
export { golubReinsch } from './pivot-golub-reinsch';
export { kogbetliantz } from './pivot-kogbetliantz';
