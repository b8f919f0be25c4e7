import { defineText } from './language';

/** What every screen calls the engine's methods and quantities. The policies are in the glossary. */
export const names = defineText({
  en: {
    methods: {
      hd: 'Hazard-decision',
      'dh-two-stage': 'Decision-hazard, two-stage',
      'dh-augmented': 'Decision-hazard, augmented',
      'dh-aggregated': 'Decision-hazard, aggregated',
    },
    quantities: {
      firstStageThermal: 'Slow plants',
      secondStageThermal: 'Flexible plants',
      hydro: 'Hydro generation',
      deficit: 'Deficit',
      spotPrice: 'Spot price',
      storage: 'Storage',
    },
    wholeSystem: 'Whole system',
    place: 'Part of the system',
  },
  pt: {
    methods: {
      hd: 'Acaso-decisão',
      'dh-two-stage': 'Decisão-acaso, dois estágios',
      'dh-augmented': 'Decisão-acaso, aumentado',
      'dh-aggregated': 'Decisão-acaso, agregado',
    },
    quantities: {
      firstStageThermal: 'Usinas lentas',
      secondStageThermal: 'Usinas flexíveis',
      hydro: 'Geração hidrelétrica',
      deficit: 'Déficit',
      spotPrice: 'Preço spot',
      storage: 'Armazenamento',
    },
    wholeSystem: 'Sistema inteiro',
    place: 'Parte do sistema',
  },
});
