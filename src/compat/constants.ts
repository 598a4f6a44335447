export * from '../actions/types';
