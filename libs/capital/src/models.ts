// The one list of models. Each line gives a model its section in filings, its figures, and its place in every app.
export { avrModel } from '@ballast/avr';
export { bookModel } from '@ballast/book';
export { closedBlockModel } from '@ballast/closed-block';
export { convexityModel } from '@ballast/convexity';
export { fpcModel } from '@ballast/fpc';
export { naicModel } from '@ballast/naic-rbc';
export { pricingModel } from '@ballast/rates';
export { spLifeModel } from '@ballast/sp-life';
