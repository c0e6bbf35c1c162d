<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample, not the official text. -->
<HierarchyGroupsTexts xmlns="http://www.wipo.int/classifications/ncl" edition="1" version="2025" dateInForce="2025-01-01" dateOfGeneration="2024-06-01" language="fr">
  <HierarchyGroupTitle idRef="g9.1">Mesure</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g9.1.1">Temps et mer</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g9.1.2">Cuisine</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g9.2">Vue</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g9.2.1">Lunettes et loupes</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g9.2.1.1">Contre le soleil</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g9.10">Sécurité en plein air</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g11.1">Éclairage</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g11.2">Cuisson</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g11.3">Confort</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g21.1">Table</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g21.1.1">Boissons chaudes</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g21.2">Jardin et balcon</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g25.1">Pour le corps</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g25.2">Pour les pieds</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g28.1">Jeux d'intérieur</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g28.2">Jeux de plein air</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g30.1">Boissons</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g30.2">Boulangerie</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g41.1">Enseignement</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g41.2">Sorties et spectacles</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g43.1">Restauration</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g43.2">Hébergement</HierarchyGroupTitle>
</HierarchyGroupsTexts>
