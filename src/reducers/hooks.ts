import { useDispatch, useSelector, type TypedUseSelectorHook } from 'react-redux';
import type { AppDispatch, AppState } from '../registry/types/requests';

export const useAppSelector: TypedUseSelectorHook<AppState> = useSelector;

export const useAppDispatch = useDispatch as () => AppDispatch;
