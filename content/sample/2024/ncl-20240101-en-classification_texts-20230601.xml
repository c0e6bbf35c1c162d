<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample, not the official text. -->
<ClassificationTexts xmlns="http://www.wipo.int/classifications/ncl" edition="1" version="2024" dateInForce="2024-01-01" dateOfGeneration="2023-06-01" language="en">
  <ClassesTexts>
    <ClassTexts idRef="c9">
      <Heading>
        <HeadingItem>Instruments for measuring, observing and signalling</HeadingItem>
        <HeadingItem>small electronic devices and their stands</HeadingItem>
        <HeadingItem>downloadable guides</HeadingItem>
      </Heading>
      <ExplanatoryNote>
        <Introduction>Class 9 gathers things that measure, record or warn.</Introduction>
        <IncludesInParticular>
          <Include>instruments carried on walks and voyages</Include>
          <Include><OrderedList><Introduction>the following aids to sight:</Introduction><ListItem>glasses for reading or against the sun</ListItem><ListItem>magnifiers of any shape</ListItem></OrderedList></Include>
        </IncludesInParticular>
        <ExcludesInParticular>
          <Exclude>lamps whose only purpose is to give light (<ClassLink idRef="c11" targetKind="number"/>)</Exclude>
          <Exclude>instruments made as playthings, such as <GoodOrServiceLink idRef="t289009" targetKind="text"/> (<ClassLink idRef="c28" targetKind="number"/>)</Exclude>
        </ExcludesInParticular>
      </ExplanatoryNote>
    </ClassTexts>
    <ClassTexts idRef="c11">
      <Heading>
        <HeadingItem>Appliances that light, warm, cool or dry</HeadingItem>
        <HeadingItem>filters and showers</HeadingItem>
      </Heading>
      <ExplanatoryNote>
        <Introduction>Class 11 gathers appliances that change the light, heat or water around them.</Introduction>
        <IncludesInParticular>
          <Include>electric appliances for the kitchen table</Include>
          <Include>lamps for indoors and outdoors</Include>
        </IncludesInParticular>
        <ExcludesInParticular>
          <Exclude>kettles and coolers that use no power (<ClassLink idRef="c21" targetKind="number"/>)</Exclude>
          <Exclude>lanterns of paper (<ClassLink idRef="c28" targetKind="number"/>)</Exclude>
        </ExcludesInParticular>
      </ExplanatoryNote>
    </ClassTexts>
    <ClassTexts idRef="c21">
      <Heading>
        <HeadingItem>Hand-worked things for the kitchen, table and balcony</HeadingItem>
        <HeadingItem>pots, cups and baskets</HeadingItem>
      </Heading>
      <ExplanatoryNote>
        <Introduction>Class 21 gathers household things that are worked by hand.</Introduction>
        <IncludesInParticular>
          <Include>vessels for making and serving hot drinks</Include>
          <Include>brushes and moulds</Include>
        </IncludesInParticular>
        <ExcludesInParticular>
          <Exclude>the same things when electric, which belong to <ClassLink idRef="c11" targetKind="text"/></Exclude>
          <Exclude>tableware for dolls (<ClassLink idRef="c28" targetKind="number"/>)</Exclude>
        </ExcludesInParticular>
      </ExplanatoryNote>
    </ClassTexts>
    <ClassTexts idRef="c25">
      <Heading>
        <HeadingItem>Things to wear on the body, the feet and the head</HeadingItem>
      </Heading>
      <ExplanatoryNote>
        <Introduction>Class 25 gathers what people wear for warmth, work or show.</Introduction>
        <IncludesInParticular>
          <Include>working clothes that give no protection from injury</Include>
        </IncludesInParticular>
        <ExcludesInParticular>
          <Exclude>earmuffs that shut out noise (<ClassLink idRef="c9" targetKind="number"/>)</Exclude>
          <Exclude>belts for climbing and scarves for juggling (<ClassLink idRef="c28" targetKind="number"/>)</Exclude>
        </ExcludesInParticular>
      </ExplanatoryNote>
    </ClassTexts>
    <ClassTexts idRef="c28">
      <Heading>
        <HeadingItem>Toys and pastimes</HeadingItem>
        <HeadingItem>gear for outdoor games</HeadingItem>
        <HeadingItem>party decorations</HeadingItem>
      </Heading>
      <ExplanatoryNote>
        <Introduction>Class 28 gathers things made for play.</Introduction>
        <IncludesInParticular>
          <Include>small copies of real things, made as toys</Include>
          <Include>puzzles and board games</Include>
        </IncludesInParticular>
        <ExcludesInParticular>
          <Exclude>working instruments (<ClassLink idRef="c9" targetKind="number"/>)</Exclude>
          <Exclude>the lending of toys (<ClassLink idRef="c41" targetKind="number"/>)</Exclude>
        </ExcludesInParticular>
      </ExplanatoryNote>
    </ClassTexts>
    <ClassTexts idRef="c30">
      <Heading>
        <HeadingItem>Hot drinks in dry form</HeadingItem>
        <HeadingItem>baked goods and sweets</HeadingItem>
        <HeadingItem>seasonings</HeadingItem>
      </Heading>
      <ExplanatoryNote>
        <Introduction>Class 30 gathers foods from the baker, the confectioner and the spice shelf.</Introduction>
        <IncludesInParticular>
          <Include>coffee and tea, whether plain or blended</Include>
          <Include>desserts</Include>
        </IncludesInParticular>
        <ExcludesInParticular>
          <Exclude>the serving of food and drink (<ClassLink idRef="c43" targetKind="number"/>)</Exclude>
        </ExcludesInParticular>
      </ExplanatoryNote>
    </ClassTexts>
    <ClassTexts idRef="c41">
      <Heading>
        <HeadingItem>Teaching</HeadingItem>
        <HeadingItem>shows and outings</HeadingItem>
        <HeadingItem>publishing and translating</HeadingItem>
      </Heading>
      <ExplanatoryNote>
        <Introduction>Class 41 gathers services that instruct or amuse.</Introduction>
        <IncludesInParticular>
          <Include>courses in any craft</Include>
          <Include>the rental of things used for recreation</Include>
        </IncludesInParticular>
        <ExcludesInParticular>
          <Exclude>meals served during an outing (<ClassLink idRef="c43" targetKind="number"/>)</Exclude>
        </ExcludesInParticular>
      </ExplanatoryNote>
    </ClassTexts>
    <ClassTexts idRef="c43">
      <Heading>
        <HeadingItem>Serving meals and drinks</HeadingItem>
        <HeadingItem>lodging for short stays</HeadingItem>
      </Heading>
      <ExplanatoryNote>
        <Introduction>Class 43 gathers services that feed or house guests.</Introduction>
        <IncludesInParticular>
          <Include>lodging for animals</Include>
          <Include>the rental of tents and tableware</Include>
        </IncludesInParticular>
        <ExcludesInParticular>
          <Exclude>food sold in packets (<ClassLink idRef="c30" targetKind="number"/>)</Exclude>
          <Exclude>cookery courses (<ClassLink idRef="c41" targetKind="number"/>)</Exclude>
        </ExcludesInParticular>
      </ExplanatoryNote>
    </ClassTexts>
  </ClassesTexts>
  <GoodsAndServicesTexts>
    <GoodOrServiceTexts idRef="t099001"><Indication><Label>pocket weather stations</Label><SortExpression>weather</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t099002"><Indication><Label>3D sketching tablets</Label><SortExpression>3D</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t099003"><Indication><Label>folding star charts, electronic</Label><SortExpression>star</SortExpression><AlternateSortExpression>folding</AlternateSortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t099004"><Indication><Label>reading glasses with built-in lamps</Label><SortExpression>reading</SortExpression></Indication><SynonymIndication><Label>reading spectacles with built-in lamps</Label><SortExpression>reading</SortExpression></SynonymIndication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t099005"><Indication><Label>sunglasses for sailors</Label><SortExpression>sunglasses</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t099006"><Indication><Label>bicycle trip counters</Label><SortExpression>trip</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t099007"><Indication><Label>downloadable birdsong guides</Label><SortExpression>birdsong</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t099008"><Indication><Label>kitchen scales, talking</Label><SortExpression>scales</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t099009"><Indication><Label>smartphone stands</Label><SortExpression>smartphone</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t099010"><Indication><Label>wind-up radios</Label><SortExpression>radios</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t099011"><Indication><Label>tide calculators</Label><SortExpression>calculators</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t099012"><Indication><Label>punched tape readers</Label><SortExpression>tape</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t099013"><Indication><Label>rain gauges [measuring instruments]</Label><SortExpression>rain</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t099014"><Indication><Label>solar chargers for hikers</Label><SortExpression>chargers</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t099015"><Indication><Label>whistles*</Label><SortExpression>whistles*</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t099016"><Indication><Label>magnifying bookmarks</Label><SortExpression>bookmarks</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t099017"><Indication><Label>avalanche beacons</Label><SortExpression>beacons</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t099018"><Indication><Label>egg timers, digital</Label><SortExpression>egg</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t099019"><Indication><Label>noise-cancelling earmuffs</Label><SortExpression>earmuffs</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t099020"><Indication><Label>underwater cameras for children</Label><SortExpression>cameras</SortExpression><AlternateSortExpression>underwater</AlternateSortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t119001"><Indication><Label>camping lanterns</Label><SortExpression>lanterns</SortExpression></Indication><SynonymIndication><Label>camping lamps</Label><SortExpression>lamps</SortExpression></SynonymIndication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t119002"><Indication><Label>electric kettles with whistles</Label><SortExpression>kettles</SortExpression><AlternateSortExpression>electric</AlternateSortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t119003"><Indication><Label>boot dryers</Label><SortExpression>dryers</SortExpression></Indication><SynonymIndication><Label>boot driers</Label><SortExpression>driers</SortExpression></SynonymIndication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t119004"><Indication><Label>chestnut roasters</Label><SortExpression>roasters</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t119005"><Indication><Label>bread ovens for gardens</Label><SortExpression>bread</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t119006"><Indication><Label>coffee warmers, electric</Label><SortExpression>coffee</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t119007"><Indication><Label>reading lamps, clip-on</Label><SortExpression>reading</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t119008"><Indication><Label>rainwater filters</Label><SortExpression>filters</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t119009"><Indication><Label>ceiling fans, wooden</Label><SortExpression>fans</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t119010"><Indication><Label>foot warmers for church pews</Label><SortExpression>foot</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t119011"><Indication><Label>lighthouse lamps</Label><SortExpression>lighthouse</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t119012"><Indication><Label>picnic coolers, electric</Label><SortExpression>coolers</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t119013"><Indication><Label>waffle presses, electric</Label><SortExpression>waffle</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t119014"><Indication><Label>solar showers</Label><SortExpression>showers</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t119015"><Indication><Label>greenhouse heaters</Label><SortExpression>heaters</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t119016"><Indication><Label>night lights for nurseries</Label><SortExpression>night</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t119017"><Indication><Label>ice-cream churns, electric</Label><SortExpression>ice-cream</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t119018"><Indication><Label>towel rails, heated</Label><SortExpression>towel</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t219001"><Indication><Label>enamel teapots</Label><SortExpression>teapots</SortExpression><AlternateSortExpression>enamel</AlternateSortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t219002"><Indication><Label>kettles for campfires, non-electric</Label><SortExpression>kettles</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t219003"><Indication><Label>travel mugs</Label><SortExpression>mugs</SortExpression></Indication><SynonymIndication><Label>travel beakers</Label><SortExpression>beakers</SortExpression></SynonymIndication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t219004"><Indication><Label>egg cups, stackable</Label><SortExpression>egg</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t219005"><Indication><Label>bread baskets of willow</Label><SortExpression>bread</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t219006"><Indication><Label>coffee scoops</Label><SortExpression>coffee</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t219007"><Indication><Label>butter bells</Label><SortExpression>butter</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t219008"><Indication><Label>watering cans for balconies</Label><SortExpression>watering</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t219009"><Indication><Label>bird feeders of clay</Label><SortExpression>bird</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t219010"><Indication><Label>lunch tins</Label><SortExpression>lunch</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t219011"><Indication><Label>honey dippers</Label><SortExpression>honey</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t219012"><Indication><Label>picnic coolers, non-electric</Label><SortExpression>coolers</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t219013"><Indication><Label>éclair moulds</Label><SortExpression>éclair</SortExpression></Indication><SynonymIndication><Label>éclair molds</Label><SortExpression>éclair</SortExpression></SynonymIndication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t219014"><Indication><Label>vegetable brushes</Label><SortExpression>brushes</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t219015"><Indication><Label>jam funnels</Label><SortExpression>jam</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t219016"><Indication><Label>oven mitts of felt</Label><SortExpression>oven</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t219017"><Indication><Label>salt cellars of olive wood</Label><SortExpression>salt</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t219018"><Indication><Label>tea strainers with saucers</Label><SortExpression>tea</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t219019"><Indication><Label>anti-drip spouts</Label><SortExpression>anti-drip</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t219020"><Indication><Label>antique-style jugs</Label><SortExpression>jugs</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t259001"><Indication><Label>rain capes for cyclists</Label><SortExpression>capes</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t259002"><Indication><Label>fishermen's sweaters</Label><SortExpression>sweaters</SortExpression></Indication><SynonymIndication><Label>fishermen's jumpers</Label><SortExpression>jumpers</SortExpression></SynonymIndication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t259003"><Indication><Label>striped tee-shirts</Label><SortExpression>tee-shirts</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t259004"><Indication><Label>gardening clogs</Label><SortExpression>clogs</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t259005"><Indication><Label>earmuffs of wool [clothing]</Label><SortExpression>earmuffs</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t259006"><Indication><Label>straw hats for beekeepers</Label><SortExpression>hats</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t259007"><Indication><Label>bakers' aprons</Label><SortExpression>aprons</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t259008"><Indication><Label>walking socks</Label><SortExpression>socks</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t259009"><Indication><Label>scarves with pockets</Label><SortExpression>scarves</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t259010"><Indication><Label>mittens on strings</Label><SortExpression>mittens</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t259011"><Indication><Label>dancing shoes, soft-soled</Label><SortExpression>dancing</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t259012"><Indication><Label>quilted waistcoats</Label><SortExpression>waistcoats</SortExpression></Indication><SynonymIndication><Label>quilted vests</Label><SortExpression>vests</SortExpression></SynonymIndication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t259013"><Indication><Label>sleeping caps</Label><SortExpression>sleeping</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t259014"><Indication><Label>sailing jackets</Label><SortExpression>sailing</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t259015"><Indication><Label>felt slippers</Label><SortExpression>slippers</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t259016"><Indication><Label>belts*</Label><SortExpression>belts*</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t259017"><Indication><Label>costumes for village plays</Label><SortExpression>costumes</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t259018"><Indication><Label>detachable celluloid collars</Label><SortExpression>celluloid</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t259019"><Indication><Label>overalls for potters</Label><SortExpression>overalls</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t289001"><Indication><Label>box kites</Label><SortExpression>kites</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t289002"><Indication><Label>wooden spinning tops</Label><SortExpression>spinning</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t289003"><Indication><Label>toy whistles</Label><SortExpression>whistles</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t289004"><Indication><Label>jigsaw maps</Label><SortExpression>jigsaw</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t289005"><Indication><Label>rocking zebras</Label><SortExpression>zebras</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t289006"><Indication><Label>marbles of clay</Label><SortExpression>marbles</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t289007"><Indication><Label>pocket chess sets</Label><SortExpression>chess</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t289008"><Indication><Label>skipping ropes with counters</Label><SortExpression>skipping</SortExpression></Indication><SynonymIndication><Label>jump ropes with counters</Label><SortExpression>jump</SortExpression></SynonymIndication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t289009"><Indication><Label>toy telescopes</Label><SortExpression>telescopes</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t289010"><Indication><Label>glove puppets</Label><SortExpression>puppets</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t289011"><Indication><Label>sledges for two</Label><SortExpression>sledges</SortExpression></Indication><SynonymIndication><Label>sleds for two</Label><SortExpression>sleds</SortExpression></SynonymIndication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t289012"><Indication><Label>juggling scarves</Label><SortExpression>scarves</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t289013"><Indication><Label>dolls' teapots</Label><SortExpression>teapots</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t289014"><Indication><Label>yo-yos, luminous</Label><SortExpression>yo-yos</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t289015"><Indication><Label>model lighthouses</Label><SortExpression>lighthouses</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t289016"><Indication><Label>belts for rock climbing</Label><SortExpression>belts</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t289017"><Indication><Label>quoits</Label><SortExpression>quoits</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t289018"><Indication><Label>paper lanterns for parties</Label><SortExpression>lanterns</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t289019"><Indication><Label>xylophones [toys]</Label><SortExpression>xylophones</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t309001"><Indication><Label>roasted coffee blends</Label><SortExpression>coffee</SortExpression><AlternateSortExpression>roasted</AlternateSortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t309002"><Indication><Label>coffee*</Label><SortExpression>coffee*</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t309003"><Indication><Label>smoked tea</Label><SortExpression>tea</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t309004"><Indication><Label>bread*</Label><SortExpression>bread*</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t309005"><Indication><Label>bread-and-butter puddings</Label><SortExpression>bread-and-butter</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t309006"><Indication><Label>éclairs with chestnut cream</Label><SortExpression>éclairs</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t309007"><Indication><Label>heather honey</Label><SortExpression>honey</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t309008"><Indication><Label>egg noodles, hand-cut</Label><SortExpression>egg</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t309009"><Indication><Label>œufs à la neige [desserts]</Label><SortExpression>œufs</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t309010"><Indication><Label>ginger biscuits</Label><SortExpression>ginger</SortExpression></Indication><SynonymIndication><Label>ginger cookies</Label><SortExpression>ginger</SortExpression></SynonymIndication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t309011"><Indication><Label>sea salt with herbs</Label><SortExpression>salt</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t309012"><Indication><Label>oat cakes</Label><SortExpression>oat</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t309013"><Indication><Label>plum vinegar</Label><SortExpression>vinegar</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t309014"><Indication><Label>mustard with honey</Label><SortExpression>mustard</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t309015"><Indication><Label>rye flour</Label><SortExpression>flour</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t309016"><Indication><Label>lavender ice cream</Label><SortExpression>ice</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t309017"><Indication><Label>barley sugar</Label><SortExpression>barley</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t309018"><Indication><Label>waffles, filled</Label><SortExpression>waffles</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t309019"><Indication><Label>chocolate buttons</Label><SortExpression>chocolate</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t309020"><Indication><Label>quince tarts</Label><SortExpression>tarts</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t419001"><Indication><Label>teaching of kite making</Label><SortExpression>kite</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t419002"><Indication><Label>guided stargazing</Label><SortExpression>stargazing</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t419003"><Indication><Label>puppet shows</Label><SortExpression>puppet</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t419004"><Indication><Label>lending of toys</Label><SortExpression>toys</SortExpression></Indication><SynonymIndication><Label>toy library services</Label><SortExpression>toy</SortExpression></SynonymIndication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t419005"><Indication><Label>bread baking courses</Label><SortExpression>baking</SortExpression><AlternateSortExpression>bread</AlternateSortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t419006"><Indication><Label>publication of walking guides</Label><SortExpression>walking</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t419007"><Indication><Label>organization of chess evenings</Label><SortExpression>chess</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t419008"><Indication><Label>sailing lessons</Label><SortExpression>sailing</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t419009"><Indication><Label>rental of telescopes for recreation</Label><SortExpression>telescopes</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t419010"><Indication><Label>open-air cinema services</Label><SortExpression>cinema</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t419011"><Indication><Label>storytelling</Label><SortExpression>storytelling</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t419012"><Indication><Label>translation of recipes</Label><SortExpression>recipes</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t419013"><Indication><Label>choir coaching</Label><SortExpression>choir</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t419014"><Indication><Label>rental of magic lanterns</Label><SortExpression>magic</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t419015"><Indication><Label>treasure hunts, arranging of</Label><SortExpression>treasure</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t419016"><Indication><Label>museum tours for children</Label><SortExpression>museum</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t419017"><Indication><Label>dance instruction at home</Label><SortExpression>dance</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t439001"><Indication><Label>tea rooms</Label><SortExpression>tea</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t439002"><Indication><Label>coffee carts, services of</Label><SortExpression>coffee</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t439003"><Indication><Label>lighthouse accommodation</Label><SortExpression>accommodation</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t439004"><Indication><Label>mountain huts, providing</Label><SortExpression>huts</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t439005"><Indication><Label>picnic catering</Label><SortExpression>catering</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t439006"><Indication><Label>rental of teapots and cups</Label><SortExpression>teapots</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t439007"><Indication><Label>boarding for parrots</Label><SortExpression>parrots</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t439008"><Indication><Label>soup kitchens</Label><SortExpression>soup</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t439009"><Indication><Label>reservation of tree houses</Label><SortExpression>tree</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t439010"><Indication><Label>breakfast services on trains</Label><SortExpression>breakfast</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t439011"><Indication><Label>campsites on farms, providing</Label><SortExpression>campsites</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t439012"><Indication><Label>ice-cream parlours</Label><SortExpression>ice-cream</SortExpression></Indication><SynonymIndication><Label>ice-cream parlors</Label><SortExpression>ice-cream</SortExpression></SynonymIndication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t439013"><Indication><Label>day nurseries in forests</Label><SortExpression>day</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t439014"><Indication><Label>rental of marquees</Label><SortExpression>marquees</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t439015"><Indication><Label>canteens for film crews</Label><SortExpression>canteens</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t439016"><Indication><Label>cake decorating to order</Label><SortExpression>cake</SortExpression></Indication></GoodOrServiceTexts>
    <GoodOrServiceTexts idRef="t439017"><Indication><Label>youth hostels on boats</Label><SortExpression>youth</SortExpression></Indication></GoodOrServiceTexts>
  </GoodsAndServicesTexts>
</ClassificationTexts>
