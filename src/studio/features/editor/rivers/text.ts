import { defineText } from '../../../kit/words';

export const text = defineText({
  en: {
    title: 'Rivers',
    river: (first: string, last: string) => `The river from ${first} to ${last}`,
    kind: 'Kind',
    kinds: { reservoir: 'Reservoir', runOfRiver: 'Run of river', canal: 'Canal' },
    released: 'Turbined and spilled water',
    turbined: 'Turbined water',
    spilled: 'Spill, where it takes another way',
    leaves: 'out of the system',
    alone: (names: string) => `Joined to no other: ${names}.`,
  },
  pt: {
    title: 'Rios',
    river: (first, last) => `O rio de ${first} a ${last}`,
    kind: 'Tipo',
    kinds: { reservoir: 'Reservatório', runOfRiver: 'Fio d’água', canal: 'Canal' },
    released: 'Água turbinada e vertida',
    turbined: 'Água turbinada',
    spilled: 'Vertimento, onde segue outro caminho',
    leaves: 'fora do sistema',
    alone: (names) => `Sem ligação com outras: ${names}.`,
  },
});
