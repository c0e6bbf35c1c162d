<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample, not the official text. -->
<ClassificationTexts xmlns="http://www.wipo.int/classifications/ncl" edition="1" version="2024" dateInForce="2024-01-01" dateOfGeneration="2023-06-01" language="fr">
  <ClassesTexts>
    <ClassTexts idRef="c9">
      <Heading>
        <HeadingItem>Instruments de mesure, d'observation et de signalisation</HeadingItem>
        <HeadingItem>petits appareils électroniques et leurs supports</HeadingItem>
        <HeadingItem>guides téléchargeables</HeadingItem>
      </Heading>
      <ExplanatoryNote>
        <Introduction>La classe 9 réunit ce qui mesure, enregistre ou avertit.</Introduction>
        <IncludesInParticular>
          <Include>les instruments emportés en randonnée ou en mer</Include>
          <Include><OrderedList><Introduction>les aides à la vue suivantes :</Introduction><ListItem>les lunettes de lecture ou de soleil</ListItem><ListItem>les loupes de toute forme</ListItem></OrderedList></Include>
        </IncludesInParticular>
        <ExcludesInParticular>
          <Exclude>les lampes qui ne servent qu'à éclairer (<ClassLink idRef="c11" targetKind="number"/>)</Exclude>
          <Exclude>les instruments conçus comme des jouets, tels que les <GoodOrServiceLink idRef="t289009" targetKind="text"/> (<ClassLink idRef="c28" targetKind="number"/>)</Exclude>
        </ExcludesInParticular>
      </ExplanatoryNote>
    </ClassTexts>
    <ClassTexts idRef="c11">
      <Heading>
        <HeadingItem>Appareils qui éclairent, chauffent, refroidissent ou sèchent</HeadingItem>
        <HeadingItem>filtres et douches</HeadingItem>
      </Heading>
      <ExplanatoryNote>
        <Introduction>La classe 11 réunit les appareils qui agissent sur la lumière, la chaleur ou l'eau.</Introduction>
        <IncludesInParticular>
          <Include>les appareils électriques de table</Include>
          <Include>les lampes d'intérieur et d'extérieur</Include>
        </IncludesInParticular>
        <ExcludesInParticular>
          <Exclude>les bouilloires et glacières sans alimentation (<ClassLink idRef="c21" targetKind="number"/>)</Exclude>
          <Exclude>les lampions en papier (<ClassLink idRef="c28" targetKind="number"/>)</Exclude>
        </ExcludesInParticular>
      </ExplanatoryNote>
    </ClassTexts>
    <ClassTexts idRef="c21">
      <Heading>
        <HeadingItem>Objets manuels pour la cuisine, la table et le balcon</HeadingItem>
        <HeadingItem>pots, tasses et corbeilles</HeadingItem>
      </Heading>
      <ExplanatoryNote>
        <Introduction>La classe 21 réunit les objets de ménage qui s'utilisent à la main.</Introduction>
        <IncludesInParticular>
          <Include>les récipients pour préparer et servir les boissons chaudes</Include>
          <Include>les brosses et les moules</Include>
        </IncludesInParticular>
        <ExcludesInParticular>
          <Exclude>les mêmes objets, électriques, qui relèvent de la <ClassLink idRef="c11" targetKind="text"/></Exclude>
          <Exclude>la vaisselle de poupée (<ClassLink idRef="c28" targetKind="number"/>)</Exclude>
        </ExcludesInParticular>
      </ExplanatoryNote>
    </ClassTexts>
    <ClassTexts idRef="c25">
      <Heading>
        <HeadingItem>Ce qui se porte sur le corps, aux pieds et sur la tête</HeadingItem>
      </Heading>
      <ExplanatoryNote>
        <Introduction>La classe 25 réunit ce que l'on porte pour avoir chaud, travailler ou paraître.</Introduction>
        <IncludesInParticular>
          <Include>les vêtements de travail qui ne protègent pas des blessures</Include>
        </IncludesInParticular>
        <ExcludesInParticular>
          <Exclude>les cache-oreilles antibruit (<ClassLink idRef="c9" targetKind="number"/>)</Exclude>
          <Exclude>les ceintures d'escalade et les foulards de jonglage (<ClassLink idRef="c28" targetKind="number"/>)</Exclude>
        </ExcludesInParticular>
      </ExplanatoryNote>
    </ClassTexts>
    <ClassTexts idRef="c28">
      <Heading>
        <HeadingItem>Jouets et passe-temps</HeadingItem>
        <HeadingItem>matériel de jeux de plein air</HeadingItem>
        <HeadingItem>décorations de fête</HeadingItem>
      </Heading>
      <ExplanatoryNote>
        <Introduction>La classe 28 réunit ce qui est fait pour jouer.</Introduction>
        <IncludesInParticular>
          <Include>les copies réduites d'objets réels, conçues comme jouets</Include>
          <Include>les puzzles et jeux de plateau</Include>
        </IncludesInParticular>
        <ExcludesInParticular>
          <Exclude>les instruments en état de servir (<ClassLink idRef="c9" targetKind="number"/>)</Exclude>
          <Exclude>le prêt de jouets (<ClassLink idRef="c41" targetKind="number"/>)</Exclude>
        </ExcludesInParticular>
      </ExplanatoryNote>
    </ClassTexts>
    <ClassTexts idRef="c30">
      <Heading>
        <HeadingItem>Boissons chaudes sous forme sèche</HeadingItem>
        <HeadingItem>produits de boulangerie et douceurs</HeadingItem>
        <HeadingItem>assaisonnements</HeadingItem>
      </Heading>
      <ExplanatoryNote>
        <Introduction>La classe 30 réunit les aliments du boulanger, du confiseur et de l'épicier.</Introduction>
        <IncludesInParticular>
          <Include>le café et le thé, purs ou mélangés</Include>
          <Include>les desserts</Include>
        </IncludesInParticular>
        <ExcludesInParticular>
          <Exclude>le service de repas et de boissons (<ClassLink idRef="c43" targetKind="number"/>)</Exclude>
        </ExcludesInParticular>
      </ExplanatoryNote>
    </ClassTexts>
    <ClassTexts idRef="c41">
      <Heading>
        <HeadingItem>Enseignement</HeadingItem>
        <HeadingItem>spectacles et sorties</HeadingItem>
        <HeadingItem>édition et traduction</HeadingItem>
      </Heading>
      <ExplanatoryNote>
        <Introduction>La classe 41 réunit les services qui instruisent ou divertissent.</Introduction>
        <IncludesInParticular>
          <Include>les cours de tout métier manuel</Include>
          <Include>la location d'objets de loisir</Include>
        </IncludesInParticular>
        <ExcludesInParticular>
          <Exclude>les repas servis au cours d'une sortie (<ClassLink idRef="c43" targetKind="number"/>)</Exclude>
        </ExcludesInParticular>
      </ExplanatoryNote>
    </ClassTexts>
    <ClassTexts idRef="c43">
      <Heading>
        <HeadingItem>Service de repas et de boissons</HeadingItem>
        <HeadingItem>hébergement de courte durée</HeadingItem>
      </Heading>
      <ExplanatoryNote>
        <Introduction>La classe 43 réunit les services qui nourrissent ou logent des hôtes.</Introduction>
        <IncludesInParticular>
          <Include>l'hébergement d'animaux</Include>
          <Include>la location de tentes et de vaisselle</Include>
        </IncludesInParticular>
        <ExcludesInParticular>
          <Exclude>les aliments vendus en paquets (<ClassLink idRef="c30" targetKind="number"/>)</Exclude>
          <Exclude>les cours de cuisine (<ClassLink idRef="c41" targetKind="number"/>)</Exclude>
        </ExcludesInParticular>
      </ExplanatoryNote>
    </ClassTexts>
  </ClassesTexts>
  <GoodsAndServicesTexts>
    <GoodOrServiceTexts idRef="t099001"><Indication><Label>stations météorologiques de poche</Label><SortExpression>stations</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t099002"><Indication><Label>tablettes d'esquisse 3D</Label><SortExpression>tablettes</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t099003"><Indication><Label>cartes du ciel pliantes, électroniques</Label><SortExpression>cartes</SortExpression><AlternateSortExpression>pliantes</AlternateSortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t099004"><Indication><Label>lunettes de lecture à lampe intégrée</Label><SortExpression>lunettes</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t099005"><Indication><Label>lunettes de soleil pour marins</Label><SortExpression>lunettes</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t099006"><Indication><Label>compteurs de trajet pour bicyclettes</Label><SortExpression>compteurs</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t099007"><Indication><Label>guides téléchargeables de chants d'oiseaux</Label><SortExpression>guides</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t099008"><Indication><Label>balances de cuisine parlantes</Label><SortExpression>balances</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t099009"><Indication><Label>supports pour smartphones</Label><SortExpression>supports</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t099010"><Indication><Label>radios à manivelle</Label><SortExpression>radios</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t099011"><Indication><Label>calculateurs de marées</Label><SortExpression>calculateurs</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t099012"><Indication><Label>lecteurs de bandes perforées</Label><SortExpression>lecteurs</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t099013"><Indication><Label>pluviomètres [instruments de mesure]</Label><SortExpression>pluviomètres</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t099014"><Indication><Label>chargeurs solaires pour randonneurs</Label><SortExpression>chargeurs</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t099015"><Indication><Label>sifflets*</Label><SortExpression>sifflets*</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t099016"><Indication><Label>marque-pages grossissants</Label><SortExpression>marque-pages</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t099017"><Indication><Label>balises d'avalanche</Label><SortExpression>balises</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t099018"><Indication><Label>minuteurs numériques pour œufs</Label><SortExpression>minuteurs</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t099019"><Indication><Label>cache-oreilles antibruit</Label><SortExpression>cache-oreilles</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t099020"><Indication><Label>appareils photo sous-marins pour enfants</Label><SortExpression>appareils</SortExpression><AlternateSortExpression>sous-marins</AlternateSortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t119001"><Indication><Label>lanternes de camping</Label><SortExpression>lanternes</SortExpression></Indication><SynonymIndication><Label>lampes de camping</Label><SortExpression>lampes</SortExpression></SynonymIndication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t119002"><Indication><Label>bouilloires électriques à sifflet</Label><SortExpression>bouilloires</SortExpression><AlternateSortExpression>électriques</AlternateSortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t119003"><Indication><Label>sèche-bottes</Label><SortExpression>sèche-bottes</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t119004"><Indication><Label>grilloirs à châtaignes</Label><SortExpression>grilloirs</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t119005"><Indication><Label>fours à pain de jardin</Label><SortExpression>fours</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t119006"><Indication><Label>chauffe-café électriques</Label><SortExpression>chauffe-café</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t119007"><Indication><Label>liseuses à pince</Label><SortExpression>liseuses</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t119008"><Indication><Label>filtres à eau de pluie</Label><SortExpression>filtres</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t119009"><Indication><Label>ventilateurs de plafond en bois</Label><SortExpression>ventilateurs</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t119010"><Indication><Label>chauffe-pieds pour bancs d'église</Label><SortExpression>chauffe-pieds</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t119011"><Indication><Label>lampes de phare</Label><SortExpression>lampes</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t119012"><Indication><Label>glacières électriques de pique-nique</Label><SortExpression>glacières</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t119013"><Indication><Label>gaufriers électriques</Label><SortExpression>gaufriers</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t119014"><Indication><Label>douches solaires</Label><SortExpression>douches</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t119015"><Indication><Label>radiateurs de serre</Label><SortExpression>radiateurs</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t119016"><Indication><Label>veilleuses pour chambres d'enfants</Label><SortExpression>veilleuses</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t119017"><Indication><Label>sorbetières électriques</Label><SortExpression>sorbetières</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t119018"><Indication><Label>porte-serviettes chauffants</Label><SortExpression>porte-serviettes</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t219001"><Indication><Label>théières émaillées</Label><SortExpression>théières</SortExpression><AlternateSortExpression>émaillées</AlternateSortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t219002"><Indication><Label>bouilloires pour feux de camp, non électriques</Label><SortExpression>bouilloires</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t219003"><Indication><Label>tasses de voyage</Label><SortExpression>tasses</SortExpression></Indication><SynonymIndication><Label>gobelets de voyage</Label><SortExpression>gobelets</SortExpression></SynonymIndication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t219004"><Indication><Label>coquetiers empilables</Label><SortExpression>coquetiers</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t219005"><Indication><Label>corbeilles à pain en osier</Label><SortExpression>corbeilles</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t219006"><Indication><Label>doseurs à café</Label><SortExpression>doseurs</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t219007"><Indication><Label>cloches à beurre</Label><SortExpression>cloches</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t219008"><Indication><Label>arrosoirs de balcon</Label><SortExpression>arrosoirs</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t219009"><Indication><Label>mangeoires en argile pour oiseaux</Label><SortExpression>mangeoires</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t219010"><Indication><Label>boîtes à déjeuner en fer-blanc</Label><SortExpression>boîtes</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t219011"><Indication><Label>cuillères à miel</Label><SortExpression>cuillères</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t219012"><Indication><Label>glacières non électriques de pique-nique</Label><SortExpression>glacières</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t219013"><Indication><Label>moules à éclairs</Label><SortExpression>moules</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t219014"><Indication><Label>brosses à légumes</Label><SortExpression>brosses</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t219015"><Indication><Label>entonnoirs à confiture</Label><SortExpression>entonnoirs</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t219016"><Indication><Label>maniques en feutre</Label><SortExpression>maniques</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t219017"><Indication><Label>salières en bois d'olivier</Label><SortExpression>salières</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t219018"><Indication><Label>passe-thé à soucoupe</Label><SortExpression>passe-thé</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t219019"><Indication><Label>becs anti-goutte</Label><SortExpression>becs</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t219020"><Indication><Label>cruches de style ancien</Label><SortExpression>cruches</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t259001"><Indication><Label>capes de pluie pour cyclistes</Label><SortExpression>capes</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t259002"><Indication><Label>pulls de pêcheur</Label><SortExpression>pulls</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t259003"><Indication><Label>tee-shirts rayés</Label><SortExpression>tee-shirts</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t259004"><Indication><Label>sabots de jardin</Label><SortExpression>sabots</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t259005"><Indication><Label>cache-oreilles en laine [vêtements]</Label><SortExpression>cache-oreilles</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t259006"><Indication><Label>chapeaux de paille pour apiculteurs</Label><SortExpression>chapeaux</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t259007"><Indication><Label>tabliers de boulanger</Label><SortExpression>tabliers</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t259008"><Indication><Label>chaussettes de marche</Label><SortExpression>chaussettes</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t259009"><Indication><Label>écharpes à poches</Label><SortExpression>écharpes</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t259010"><Indication><Label>moufles à cordon</Label><SortExpression>moufles</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t259011"><Indication><Label>chaussures de danse à semelle souple</Label><SortExpression>chaussures</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t259012"><Indication><Label>gilets matelassés</Label><SortExpression>gilets</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t259013"><Indication><Label>bonnets de nuit</Label><SortExpression>bonnets</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t259014"><Indication><Label>vestes de voile</Label><SortExpression>vestes</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t259015"><Indication><Label>pantoufles en feutre</Label><SortExpression>pantoufles</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t259016"><Indication><Label>ceintures*</Label><SortExpression>ceintures*</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t259017"><Indication><Label>costumes pour théâtre de village</Label><SortExpression>costumes</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t259018"><Indication><Label>faux cols en celluloïd</Label><SortExpression>faux</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t259019"><Indication><Label>combinaisons de potier</Label><SortExpression>combinaisons</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t289001"><Indication><Label>cerfs-volants cellulaires</Label><SortExpression>cerfs-volants</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t289002"><Indication><Label>toupies en bois</Label><SortExpression>toupies</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t289003"><Indication><Label>sifflets [jouets]</Label><SortExpression>sifflets</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t289004"><Indication><Label>cartes géographiques en puzzle</Label><SortExpression>cartes</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t289005"><Indication><Label>zèbres à bascule</Label><SortExpression>zèbres</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t289006"><Indication><Label>billes en argile</Label><SortExpression>billes</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t289007"><Indication><Label>jeux d'échecs de poche</Label><SortExpression>jeux</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t289008"><Indication><Label>cordes à sauter à compteur</Label><SortExpression>cordes</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t289009"><Indication><Label>télescopes [jouets]</Label><SortExpression>télescopes</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t289010"><Indication><Label>marionnettes à gaine</Label><SortExpression>marionnettes</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t289011"><Indication><Label>luges biplaces</Label><SortExpression>luges</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t289012"><Indication><Label>foulards de jonglage</Label><SortExpression>foulards</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t289013"><Indication><Label>théières de poupée</Label><SortExpression>théières</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t289014"><Indication><Label>yo-yo lumineux</Label><SortExpression>yo-yo</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t289015"><Indication><Label>maquettes de phares</Label><SortExpression>maquettes</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t289016"><Indication><Label>ceintures d'escalade</Label><SortExpression>ceintures</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t289017"><Indication><Label>palets</Label><SortExpression>palets</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t289018"><Indication><Label>lampions de fête</Label><SortExpression>lampions</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t289019"><Indication><Label>xylophones [jouets]</Label><SortExpression>xylophones</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t309001"><Indication><Label>mélanges de café torréfié</Label><SortExpression>mélanges</SortExpression><AlternateSortExpression>torréfié</AlternateSortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t309002"><Indication><Label>café*</Label><SortExpression>café*</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t309003"><Indication><Label>thé fumé</Label><SortExpression>thé</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t309004"><Indication><Label>pain*</Label><SortExpression>pain*</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t309005"><Indication><Label>puddings au pain beurré</Label><SortExpression>puddings</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t309006"><Indication><Label>éclairs à la crème de marrons</Label><SortExpression>éclairs</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t309007"><Indication><Label>miel de bruyère</Label><SortExpression>miel</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t309008"><Indication><Label>nouilles aux œufs coupées à la main</Label><SortExpression>nouilles</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t309009"><Indication><Label>œufs à la neige</Label><SortExpression>œufs</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t309010"><Indication><Label>biscuits au gingembre</Label><SortExpression>biscuits</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t309011"><Indication><Label>sel marin aux herbes</Label><SortExpression>sel</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t309012"><Indication><Label>galettes d'avoine</Label><SortExpression>galettes</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t309013"><Indication><Label>vinaigre de prune</Label><SortExpression>vinaigre</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t309014"><Indication><Label>moutarde au miel</Label><SortExpression>moutarde</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t309015"><Indication><Label>farine de seigle</Label><SortExpression>farine</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t309016"><Indication><Label>glace à la lavande</Label><SortExpression>glace</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t309017"><Indication><Label>sucre d'orge</Label><SortExpression>sucre</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t309018"><Indication><Label>gaufres fourrées</Label><SortExpression>gaufres</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t309019"><Indication><Label>pastilles de chocolat</Label><SortExpression>pastilles</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t309020"><Indication><Label>tartes aux coings</Label><SortExpression>tartes</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t419001"><Indication><Label>enseignement de la fabrication de cerfs-volants</Label><SortExpression>enseignement</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t419002"><Indication><Label>observation guidée des étoiles</Label><SortExpression>observation</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t419003"><Indication><Label>spectacles de marionnettes</Label><SortExpression>spectacles</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t419004"><Indication><Label>prêt de jouets</Label><SortExpression>prêt</SortExpression></Indication><SynonymIndication><Label>services de ludothèque</Label><SortExpression>services</SortExpression></SynonymIndication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t419005"><Indication><Label>cours de boulangerie</Label><SortExpression>cours</SortExpression><AlternateSortExpression>boulangerie</AlternateSortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t419006"><Indication><Label>publication de guides de randonnée</Label><SortExpression>publication</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t419007"><Indication><Label>organisation de soirées d'échecs</Label><SortExpression>organisation</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t419008"><Indication><Label>leçons de voile</Label><SortExpression>leçons</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t419009"><Indication><Label>location de télescopes de loisir</Label><SortExpression>location</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t419010"><Indication><Label>cinéma en plein air</Label><SortExpression>cinéma</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t419011"><Indication><Label>contes, services de narration</Label><SortExpression>contes</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t419012"><Indication><Label>traduction de recettes</Label><SortExpression>traduction</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t419013"><Indication><Label>formation de chorales</Label><SortExpression>formation</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t419014"><Indication><Label>location de lanternes magiques</Label><SortExpression>location</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t419015"><Indication><Label>organisation de chasses au trésor</Label><SortExpression>organisation</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t419016"><Indication><Label>visites de musée pour enfants</Label><SortExpression>visites</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t419017"><Indication><Label>cours de danse à domicile</Label><SortExpression>cours</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t439001"><Indication><Label>salons de thé</Label><SortExpression>salons</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t439002"><Indication><Label>services de chariots à café</Label><SortExpression>services</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t439003"><Indication><Label>hébergement en phare</Label><SortExpression>hébergement</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t439004"><Indication><Label>mise à disposition de refuges de montagne</Label><SortExpression>mise</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t439005"><Indication><Label>services de traiteur pour pique-niques</Label><SortExpression>services</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t439006"><Indication><Label>location de théières et de tasses</Label><SortExpression>location</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t439007"><Indication><Label>pension pour perroquets</Label><SortExpression>pension</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t439008"><Indication><Label>soupes populaires</Label><SortExpression>soupes</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t439009"><Indication><Label>réservation de cabanes dans les arbres</Label><SortExpression>réservation</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t439010"><Indication><Label>petits-déjeuners à bord de trains</Label><SortExpression>petits-déjeuners</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t439011"><Indication><Label>mise à disposition de campings à la ferme</Label><SortExpression>mise</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t439012"><Indication><Label>services de glaciers</Label><SortExpression>services</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t439013"><Indication><Label>crèches en forêt</Label><SortExpression>crèches</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t439014"><Indication><Label>location de chapiteaux</Label><SortExpression>location</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t439015"><Indication><Label>cantines pour équipes de tournage</Label><SortExpression>cantines</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t439016"><Indication><Label>décoration de gâteaux sur commande</Label><SortExpression>décoration</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t439017"><Indication><Label>auberges de jeunesse flottantes</Label><SortExpression>auberges</SortExpression></Indication></GoodOrServiceTexts>
  </GoodsAndServicesTexts>
</ClassificationTexts>
