/** The signs that may end a sentence, in any script. */
export const STOP: RegExp = /[.!?…。！？｡।॥؟۔։።။។៕፧།᙮᠃．]/g;
