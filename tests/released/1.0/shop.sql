BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('sealpick_0002');
CREATE TABLE causes (
	id INTEGER NOT NULL, 
	symptom VARCHAR NOT NULL, 
	cause VARCHAR NOT NULL, 
	remedy VARCHAR NOT NULL, 
	command VARCHAR, 
	source VARCHAR NOT NULL, 
	PRIMARY KEY (id)
);
INSERT INTO "causes" VALUES(1,'stick-slip','The sliding surface is too rough or too smooth','Measure it, and refinish it to the limits','finish','eps5370');
INSERT INTO "causes" VALUES(2,'stick-slip','The fluid lubricates poorly','Change the fluid, or add a friction reducer','fluids','eps5370');
INSERT INTO "causes" VALUES(3,'stick-slip','A wear ring or back-up has swollen and binds','Measure its groove, and look for swell from heat or the fluid','wear-ring','eps5370');
INSERT INTO "causes" VALUES(4,'stick-slip','The cylinder carries a side load','Align it and give it more bearing area','wear-ring','eps5370');
INSERT INTO "causes" VALUES(5,'stick-slip','The seal drags','Use a compound with less friction','materials','eps5370');
INSERT INTO "causes" VALUES(6,'stick-slip','The stroke is very slow','Run it faster if the machine allows',NULL,'eps5370');
INSERT INTO "causes" VALUES(7,'stick-slip','Heat softens the seal and grows the rings','Cool the system, or pick a compound for the real temperature','select','eps5370');
INSERT INTO "causes" VALUES(8,'stick-slip','Pressure is trapped between two seals','Do not pair two Type B seals on a piston','select','eps5370 polypak');
INSERT INTO "causes" VALUES(9,'stick-slip','A valve pulses, or the machine resonates','Check valve size and setting and the parts that the cylinder moves',NULL,'eps5370');
INSERT INTO "causes" VALUES(10,'extrusion','The gap behind the seal is too large','Measure the gland; close the gap or add a back-up','identify','eps5370');
INSERT INTO "causes" VALUES(11,'extrusion','Pressure or its spikes exceed the compound''s rating','Pick a harder compound for the peak pressure, or add a back-up','select','eps5370');
INSERT INTO "causes" VALUES(12,'extrusion','Heat has softened the seal','Pick a compound for the real temperature','select','eps5370');
INSERT INTO "causes" VALUES(13,'extrusion','The fluid has softened the seal','Pick a compound that is rated in this fluid','materials','eps5370');
INSERT INTO "causes" VALUES(14,'extrusion','A side load moves all the clearance to one side','Size and place wear rings to carry it','wear-ring','eps5370');
INSERT INTO "causes" VALUES(15,'extrusion','Wear rings have opened the gap','Use close-tolerance rings and a back-up','gap','eps5370');
INSERT INTO "causes" VALUES(16,'wear','The surface is rough or has hard sharp peaks','Polish it after grinding and measure it','finish','eps5370');
INSERT INTO "causes" VALUES(17,'wear','The surface is too smooth to hold oil','Refinish it to within the limits','finish','eps5370');
INSERT INTO "causes" VALUES(18,'wear','Dirt in the fluid cuts the lip and scores the metal','Clean the fluid and check the wiper',NULL,'eps5370');
INSERT INTO "causes" VALUES(19,'wear','High pressure or heat overloads the lip','Pick a compound for the real pressure and temperature','select','eps5370');
INSERT INTO "causes" VALUES(20,'wear','The fluid softens the seal or lubricates poorly','Check the compound against the fluid','materials','eps5370');
INSERT INTO "causes" VALUES(21,'wear','The compound is weak or has high friction','Use a stronger or slicker compound','materials','eps5370');
INSERT INTO "causes" VALUES(22,'wear','Worn or refinished metal has left the groove too deep','Measure the radial depth and re-cut or replace the part','identify','polypak');
INSERT INTO "causes" VALUES(23,'instability','A square seal rolls in its groove','Use a Deep or Type B seal','gland','eps5370 polypak');
INSERT INTO "causes" VALUES(24,'instability','The seal fills too little of its groove','Measure the groove and fit the seal that belongs there','identify','eps5370');
INSERT INTO "causes" VALUES(25,'instability','The section is small or the compound soft','Use a larger section or a stiffer compound','select','eps5370');
INSERT INTO "causes" VALUES(26,'instability','A rough surface drags the seal over','Refinish it to the limits','finish','eps5370');
INSERT INTO "causes" VALUES(27,'hydroplaning','Speed lifts the lip on a film of fluid','Slow the stroke; give --speed to check it','select','eps5370');
INSERT INTO "causes" VALUES(28,'hydroplaning','The lip is rounded or lightly loaded','Use a beveled or straight-cut lip (Type B on a rod) in a groove of the right depth','identify','eps5370 polypak');
INSERT INTO "causes" VALUES(29,'compression-set','The seal ran too hot for too long','Measure the set, then pick a compound with more room below its limit','compression-set','eps5370');
INSERT INTO "causes" VALUES(30,'compression-set','The fluid has shrunk or broken down the compound','Check the shell and the O-spring against the fluid','materials','eps5370');
INSERT INTO "causes" VALUES(31,'compression-set','Friction at speed or extrusion heats the lip','Slow the stroke or close the gap','gap','eps5370');
INSERT INTO "causes" VALUES(32,'compression-set','Cold shrinks and stiffens the seal','Check the coldest start with --min-temp','select','eps5370');
INSERT INTO "causes" VALUES(33,'pressure-trap','Two Type B seals on a double-acting piston hold pressure between them','Fit two Deep or two Standard seals, or one Type B with a PIP ring','select','polypak');
CREATE TABLE chamfers (
	id INTEGER NOT NULL, 
	section VARCHAR NOT NULL, 
	length VARCHAR NOT NULL, 
	radius VARCHAR NOT NULL, 
	source VARCHAR NOT NULL, 
	PRIMARY KEY (id)
);
INSERT INTO "chamfers" VALUES(1,'0.0625','0.035','0.003','eps5370');
INSERT INTO "chamfers" VALUES(2,'0.09375','0.050','0.015','eps5370');
INSERT INTO "chamfers" VALUES(3,'0.125','0.050','0.015','eps5370');
INSERT INTO "chamfers" VALUES(4,'0.15625','0.070','0.015','eps5370');
INSERT INTO "chamfers" VALUES(5,'0.1875','0.080','0.015','eps5370');
INSERT INTO "chamfers" VALUES(6,'0.21875','0.080','0.015','eps5370');
INSERT INTO "chamfers" VALUES(7,'0.25','0.080','0.015','eps5370');
INSERT INTO "chamfers" VALUES(8,'0.28125','0.085','0.015','eps5370');
INSERT INTO "chamfers" VALUES(9,'0.3125','0.085','0.015','eps5370');
INSERT INTO "chamfers" VALUES(10,'0.34375','0.085','0.015','eps5370');
INSERT INTO "chamfers" VALUES(11,'0.375','0.090','0.015','eps5370');
INSERT INTO "chamfers" VALUES(12,'0.40625','0.095','0.015','eps5370');
INSERT INTO "chamfers" VALUES(13,'0.4375','0.105','0.030','eps5370');
INSERT INTO "chamfers" VALUES(14,'0.46875','0.110','0.030','eps5370');
INSERT INTO "chamfers" VALUES(15,'0.5','0.120','0.030','eps5370');
INSERT INTO "chamfers" VALUES(16,'0.53125','0.125','0.030','eps5370');
INSERT INTO "chamfers" VALUES(17,'0.5625','0.130','0.030','eps5370');
INSERT INTO "chamfers" VALUES(18,'0.59375','0.135','0.040','eps5370');
INSERT INTO "chamfers" VALUES(19,'0.625','0.145','0.040','eps5370');
INSERT INTO "chamfers" VALUES(20,'0.65625','0.150','0.040','eps5370');
INSERT INTO "chamfers" VALUES(21,'0.6875','0.160','0.040','eps5370');
INSERT INTO "chamfers" VALUES(22,'0.71875','0.165','0.040','eps5370');
INSERT INTO "chamfers" VALUES(23,'0.75','0.170','0.040','eps5370');
INSERT INTO "chamfers" VALUES(24,'0.78125','0.180','0.060','eps5370');
INSERT INTO "chamfers" VALUES(25,'0.8125','0.185','0.060','eps5370');
INSERT INTO "chamfers" VALUES(26,'0.84375','0.190','0.060','eps5370');
INSERT INTO "chamfers" VALUES(27,'0.875','0.200','0.080','eps5370');
INSERT INTO "chamfers" VALUES(28,'0.90625','0.205','0.080','eps5370');
INSERT INTO "chamfers" VALUES(29,'0.9375','0.215','0.080','eps5370');
INSERT INTO "chamfers" VALUES(30,'0.96875','0.220','0.080','eps5370');
INSERT INTO "chamfers" VALUES(31,'1','0.225','0.080','eps5370');
CREATE TABLE compounds (
	id INTEGER NOT NULL, 
	code VARCHAR NOT NULL, 
	name VARCHAR NOT NULL, 
	family VARCHAR, 
	colour VARCHAR, 
	hardness VARCHAR, 
	described BOOLEAN NOT NULL, 
	min_temp_f INTEGER, 
	max_temp_f INTEGER, 
	max_psi INTEGER, 
	pressure_basis VARCHAR NOT NULL, 
	pressure_source VARCHAR, 
	pressure_note VARCHAR, 
	rated_only_in VARCHAR, 
	printed_as VARCHAR, 
	note VARCHAR, 
	source VARCHAR NOT NULL, 
	PRIMARY KEY (id)
);
INSERT INTO "compounds" VALUES(1,'P4615A90','Molythane','urethane','gray','90 Shore A',1,-65,200,5000,'estimated','hp-magazine polypak','usual limit of energized urethane lip seals without a back-up',NULL,NULL,NULL,'polypak');
INSERT INTO "compounds" VALUES(2,'P4622A90','Ultrathane K-24','urethane','yellow','90 Shore A',1,-65,225,5000,'maker','polypak','at the recommended dimensions and tolerances',NULL,NULL,'less friction than other urethanes','polypak');
INSERT INTO "compounds" VALUES(3,'P4693A90','Dynothane','urethane','clear','90 Shore A',1,-65,200,5000,'estimated','hp-magazine polypak','usual limit of energized urethane lip seals without a back-up',NULL,NULL,'the catalog prints +200 °F beside +107 °C; the lower is used','polypak');
INSERT INTO "compounds" VALUES(4,'P4611A90','Parkerthane','urethane','white','90 Shore A',1,-65,200,5000,'estimated','hp-magazine polypak','usual limit of energized urethane lip seals without a back-up','mineral-oil',NULL,NULL,'polypak');
INSERT INTO "compounds" VALUES(5,'Z4651D53','PolyMyte','polymyte','orange','53 Shore D',1,-65,275,5000,'estimated','polypak','a floor: harder than urethane and sold for extrusion resistance, but the maker''s figure is lost',NULL,NULL,NULL,'polypak');
INSERT INTO "compounds" VALUES(6,'Z4653D58','FluoroMyte','fluoromyte','purple','58 Shore D',1,-65,300,5000,'estimated','polypak','a floor: harder than urethane and sold for extrusion resistance, but the maker''s figure is lost',NULL,NULL,NULL,'polypak');
INSERT INTO "compounds" VALUES(7,'N4121A90','Nitrile','nitrile','black','90 Shore A',1,-40,250,1500,'estimated','oring-gaps eps5370','O-ring limit at .010 in diametral clearance (3,000 psi), halved for motion',NULL,NULL,NULL,'polypak');
INSERT INTO "compounds" VALUES(8,'N4274A85','Nitroxile ELF','nitroxile','black','85 Shore A',1,-40,250,1250,'estimated','oring-gaps eps5370','interpolated between 70 A (500 psi) and 90 A',NULL,NULL,'for very low friction','polypak');
INSERT INTO "compounds" VALUES(9,'N4257A80','Nitroxile','nitroxile','black','80 Shore A',1,-40,250,1000,'estimated','oring-gaps eps5370','interpolated between 70 A (500 psi) and 90 A',NULL,NULL,'internally lubricated','polypak');
INSERT INTO "compounds" VALUES(10,'V4208A90','Fluorocarbon','fluorocarbon','black','90 Shore A',1,-20,400,1500,'estimated','oring-gaps eps5370','O-ring limit at .010 in diametral clearance (3,000 psi), halved for motion',NULL,NULL,NULL,'polypak');
INSERT INTO "compounds" VALUES(11,'V4266A95','Fluorocarbon','fluorocarbon','black','95 Shore A',1,-20,450,1500,'estimated','oring-gaps eps5370','O-ring limit at .010 in diametral clearance (3,000 psi), halved for motion',NULL,'V42266A95',NULL,'polypak');
INSERT INTO "compounds" VALUES(12,'E4207A90','EPR','epr','black','90 Shore A',1,-65,300,1500,'estimated','oring-gaps eps5370','O-ring limit at .010 in diametral clearance (3,000 psi), halved for motion',NULL,NULL,'the catalog also gives this number to a 600 °F geothermal compound; that figure is not used','polypak');
INSERT INTO "compounds" VALUES(13,'E4183A80','EPR','epr','black','80 Shore A',1,-65,300,1000,'estimated','oring-gaps eps5370','interpolated between 70 A (500 psi) and 90 A',NULL,NULL,NULL,'polypak');
INSERT INTO "compounds" VALUES(14,'N4115A75','Nitrile','nitrile','black','75 Shore A',0,-40,250,750,'estimated','oring-gaps eps5370','interpolated between 70 A (500 psi) and 90 A',NULL,NULL,'not described in the catalog: the limits are its polymer''s','polypak');
INSERT INTO "compounds" VALUES(15,'N4180A80','Nitrile','nitrile','black','80 Shore A',0,-40,250,1000,'estimated','oring-gaps eps5370','interpolated between 70 A (500 psi) and 90 A',NULL,NULL,'not described in the catalog: the limits are its polymer''s','polypak');
INSERT INTO "compounds" VALUES(16,'N4181A85','Nitrile','nitrile','black','85 Shore A',0,-40,250,1250,'estimated','oring-gaps eps5370','interpolated between 70 A (500 psi) and 90 A',NULL,NULL,'not described in the catalog: the limits are its polymer''s','polypak');
INSERT INTO "compounds" VALUES(17,'N4182A75','Nitrile','nitrile','black','75 Shore A',0,-40,250,750,'estimated','oring-gaps eps5370','interpolated between 70 A (500 psi) and 90 A',NULL,NULL,'not described in the catalog: the limits are its polymer''s','polypak');
INSERT INTO "compounds" VALUES(18,'N4263A90','Nitrile','nitrile','black','90 Shore A',0,-40,250,1500,'estimated','oring-gaps eps5370','O-ring limit at .010 in diametral clearance (3,000 psi), halved for motion',NULL,NULL,'not described in the catalog: the limits are its polymer''s','polypak');
INSERT INTO "compounds" VALUES(19,'V4205A75','Fluorocarbon','fluorocarbon','black','75 Shore A',0,-20,400,750,'estimated','oring-gaps eps5370','interpolated between 70 A (500 psi) and 90 A',NULL,NULL,'not described in the catalog: the limits are its polymer''s','polypak');
INSERT INTO "compounds" VALUES(20,'E4270A90','EPR','epr','black','90 Shore A',0,-65,300,1500,'estimated','oring-gaps eps5370','O-ring limit at .010 in diametral clearance (3,000 psi), halved for motion',NULL,NULL,'not described in the catalog: the limits are its polymer''s','polypak');
INSERT INTO "compounds" VALUES(21,'P4617D65','Urethane','urethane',NULL,'65 Shore D',0,-65,200,5000,'estimated','hp-magazine polypak','usual limit of energized urethane lip seals without a back-up',NULL,NULL,'not described in the catalog: the limits are its polymer''s','polypak');
INSERT INTO "compounds" VALUES(22,'W4650NHH','Undescribed compound',NULL,NULL,NULL,0,NULL,NULL,NULL,'none',NULL,NULL,NULL,NULL,'the catalog lists the number and nothing else','polypak');
INSERT INTO "compounds" VALUES(23,'W4655NHH','Undescribed compound',NULL,NULL,NULL,0,NULL,NULL,NULL,'none',NULL,NULL,NULL,NULL,'the catalog lists the number and nothing else','polypak');
CREATE TABLE families (
	id INTEGER NOT NULL, 
	"key" VARCHAR NOT NULL, 
	title VARCHAR NOT NULL, 
	kind VARCHAR NOT NULL, 
	hard BOOLEAN NOT NULL, 
	o_spring VARCHAR, 
	spring_order INTEGER, 
	min_temp_f INTEGER, 
	max_temp_f INTEGER, 
	snaps_like VARCHAR, 
	weakest VARCHAR NOT NULL, 
	words VARCHAR NOT NULL, 
	source VARCHAR NOT NULL, 
	PRIMARY KEY (id)
);
INSERT INTO "families" VALUES(1,'urethane','urethane','thermoplastic',0,NULL,NULL,NULL,NULL,'urethane','P4615A90','urethane polyurethane pu pur tpu','polypak policy');
INSERT INTO "families" VALUES(2,'polymyte','PolyMyte','thermoplastic',1,NULL,NULL,NULL,NULL,'polymyte','Z4651D53','polymyte','polypak policy');
INSERT INTO "families" VALUES(3,'fluoromyte','FluoroMyte','thermoplastic',1,NULL,NULL,NULL,NULL,'polymyte','Z4653D58','fluoromyte','polypak policy');
INSERT INTO "families" VALUES(4,'nitrile','nitrile','rubber',0,'nitrile',1,-40,250,NULL,'N4115A75','nitrile nbr buna','polypak policy');
INSERT INTO "families" VALUES(5,'nitroxile','Nitroxile','rubber',0,'nitrile',NULL,NULL,NULL,NULL,'N4257A80','nitroxile xnbr','polypak policy');
INSERT INTO "families" VALUES(6,'fluorocarbon','fluorocarbon','rubber',0,'fluorocarbon',2,-20,400,NULL,'V4205A75','fluorocarbon fkm fpm viton','polypak policy');
INSERT INTO "families" VALUES(7,'epr','EPR','rubber',0,'epr',3,-65,300,NULL,'E4183A80','epr epdm','polypak policy');
CREATE TABLE figures (
	id INTEGER NOT NULL, 
	name VARCHAR NOT NULL, 
	value VARCHAR NOT NULL, 
	meaning VARCHAR NOT NULL, 
	source VARCHAR NOT NULL, 
	PRIMARY KEY (id)
);
INSERT INTO "figures" VALUES(1,'piston_limit','5','most stretch of a piston seal, % of its standard diameter','polypak eps5370');
INSERT INTO "figures" VALUES(2,'rod_limit','2','most compression of a rod seal, % of its standard diameter','polypak eps5370');
INSERT INTO "figures" VALUES(3,'wrong_side','0.005','most that a rod may be over, or a bore under, the size that serves it, in','policy');
INSERT INTO "figures" VALUES(4,'measure_again','0.020','up to this far on the wrong side of a size, the measurement is doubted, in','policy');
INSERT INTO "figures" VALUES(5,'near_size','0.030','up to this far on the right side, any standard size comes before a common one, in','policy');
INSERT INTO "figures" VALUES(6,'metric_near','0.05','a diameter this near a metric size is probably that size, mm','policy');
INSERT INTO "figures" VALUES(7,'length_tolerance','0.015','plus tolerance of a groove length, in','polypak');
INSERT INTO "figures" VALUES(8,'backup_factor','1.1','groove length that a modular back-up adds, in sections','polypak');
INSERT INTO "figures" VALUES(9,'temp_margin','10','distance from a temperature limit that needs no caution, °F','policy');
INSERT INTO "figures" VALUES(10,'rated_temp','160','temperature at which pressure ratings hold, °F','polypak eps5370');
INSERT INTO "figures" VALUES(11,'rated_gap','0.010','diametral clearance at which pressure ratings hold, in','polypak');
INSERT INTO "figures" VALUES(12,'max_pressure','10000','highest pressure answered, psi','policy');
INSERT INTO "figures" VALUES(13,'max_speed','20','usual speed limit of a hydraulic seal, in/s','eps5370');
INSERT INTO "figures" VALUES(14,'ring_play','0.001','diametral play of a wear ring at its thickest, in','eps5370 hps');
INSERT INTO "figures" VALUES(15,'ring_tolerance','0.002','default machining tolerance at a wear ring, in','policy');
INSERT INTO "figures" VALUES(16,'ring_clearance','0.005','least radial metal-to-metal clearance, in','eps5370');
INSERT INTO "figures" VALUES(17,'ring_clearance_mm','0.15','least radial metal-to-metal clearance in the second source, mm','guide-gaps');
INSERT INTO "figures" VALUES(18,'ring_radius','0.015','largest corner radius of a wear ring groove, in','eps5370');
INSERT INTO "figures" VALUES(19,'ring_width','0.5','wear ring width taken when none is given, in','policy');
INSERT INTO "figures" VALUES(20,'uncertainty','0.002','default uncertainty of a measurement, in','policy');
INSERT INTO "figures" VALUES(21,'length_slightly_out','0.030','most that a groove length may be out and be only a caution, in','policy');
INSERT INTO "figures" VALUES(22,'metric_length_play','2','most that a stocked metric seal may be shorter than its groove, mm','policy');
INSERT INTO "figures" VALUES(23,'rp_threshold','5','Ra from which the lower Rp ratio applies, µin','eps5370');
INSERT INTO "figures" VALUES(24,'rp_ratio','3','most Rp as a multiple of Ra','eps5370');
INSERT INTO "figures" VALUES(25,'rp_ratio_smooth','3.5','most Rp as a multiple of Ra below the threshold','eps5370');
INSERT INTO "figures" VALUES(26,'rms_ratio','1.3','usual RMS as a multiple of Ra','eps5370');
CREATE TABLE finishes (
	id INTEGER NOT NULL, 
	medium VARCHAR NOT NULL, 
	surface VARCHAR NOT NULL, 
	kind VARCHAR NOT NULL, 
	ra_min VARCHAR, 
	ra_max VARCHAR NOT NULL, 
	rz_ratio VARCHAR NOT NULL, 
	rz_max VARCHAR, 
	rmr_min VARCHAR, 
	rmr_max VARCHAR, 
	source VARCHAR NOT NULL, 
	PRIMARY KEY (id)
);
INSERT INTO "finishes" VALUES(1,'oil','dynamic','thermoplastic','3','12','8','70','45','70','eps5370');
INSERT INTO "finishes" VALUES(2,'oil','static','thermoplastic',NULL,'32','6',NULL,NULL,NULL,'eps5370');
INSERT INTO "finishes" VALUES(3,'oil','dynamic','rubber','3','12','8','70','55','85','eps5370');
INSERT INTO "finishes" VALUES(4,'oil','static','rubber',NULL,'32','6',NULL,NULL,NULL,'eps5370');
INSERT INTO "finishes" VALUES(5,'oil','dynamic','ptfe',NULL,'12','8','64','60','90','eps5370');
INSERT INTO "finishes" VALUES(6,'oil','static','ptfe',NULL,'32','6',NULL,NULL,NULL,'eps5370');
INSERT INTO "finishes" VALUES(7,'air','dynamic','thermoplastic','3','12','8','70','45','70','eps5370');
INSERT INTO "finishes" VALUES(8,'air','static','thermoplastic',NULL,'16','6',NULL,NULL,NULL,'eps5370');
INSERT INTO "finishes" VALUES(9,'air','dynamic','rubber','3','12','8','70','55','85','eps5370');
INSERT INTO "finishes" VALUES(10,'air','static','rubber',NULL,'16','6',NULL,NULL,NULL,'eps5370');
INSERT INTO "finishes" VALUES(11,'air','dynamic','ptfe',NULL,'8','8','64','60','90','eps5370');
INSERT INTO "finishes" VALUES(12,'air','static','ptfe',NULL,'16','6',NULL,NULL,NULL,'eps5370');
INSERT INTO "finishes" VALUES(13,'helium','dynamic','thermoplastic','3','10','8','70','45','70','eps5370');
INSERT INTO "finishes" VALUES(14,'helium','static','thermoplastic',NULL,'12','6',NULL,NULL,NULL,'eps5370');
INSERT INTO "finishes" VALUES(15,'helium','dynamic','rubber','3','10','8','70','55','85','eps5370');
INSERT INTO "finishes" VALUES(16,'helium','static','rubber',NULL,'12','6',NULL,NULL,NULL,'eps5370');
INSERT INTO "finishes" VALUES(17,'helium','dynamic','ptfe',NULL,'6','8','64','60','90','eps5370');
INSERT INTO "finishes" VALUES(18,'helium','static','ptfe',NULL,'12','6',NULL,NULL,NULL,'eps5370');
INSERT INTO "finishes" VALUES(19,'cryogenic','dynamic','ptfe',NULL,'4','8','64','60','90','eps5370');
INSERT INTO "finishes" VALUES(20,'cryogenic','static','ptfe',NULL,'8','6',NULL,NULL,NULL,'eps5370');
CREATE TABLE fluid_classes (
	id INTEGER NOT NULL, 
	"key" VARCHAR NOT NULL, 
	title VARCHAR NOT NULL, 
	max_temp_f INTEGER, 
	finish_medium VARCHAR NOT NULL, 
	harmless_words VARCHAR, 
	source VARCHAR NOT NULL, 
	PRIMARY KEY (id)
);
INSERT INTO "fluid_classes" VALUES(1,'mineral-oil','Petroleum (mineral) oil: HL, HM, HV, tractor fluid, MIL-PRF-5606',NULL,'oil','hydraulic fluid oil mineral','policy');
INSERT INTO "fluid_classes" VALUES(2,'atf','Automatic transmission fluid',NULL,'oil','hydraulic fluid oil transmission atf','policy');
INSERT INTO "fluid_classes" VALUES(3,'synthetic-hydrocarbon','Synthetic hydrocarbon: PAO, HEPR, MIL-PRF-83282',NULL,'oil','hydraulic fluid oil synthetic','policy');
INSERT INTO "fluid_classes" VALUES(4,'high-water','High-water-base fluid: HFA, HWBF',122,'oil','hydraulic fluid fire resistant','buerkle guides policy');
INSERT INTO "fluid_classes" VALUES(5,'water-in-oil','Water-in-oil (invert) emulsion: HFB',122,'oil','hydraulic fluid fire resistant','buerkle guides policy');
INSERT INTO "fluid_classes" VALUES(6,'water-glycol','Water-glycol: HFC',140,'oil','hydraulic fluid fire resistant','buerkle guides policy');
INSERT INTO "fluid_classes" VALUES(7,'phosphate-ester-aircraft','Aircraft phosphate ester: Skydrol, HyJet',NULL,'oil','hydraulic fluid oil fire resistant','policy');
INSERT INTO "fluid_classes" VALUES(8,'phosphate-ester-industrial','Industrial phosphate ester: HFD-R',212,'oil','hydraulic fluid oil fire resistant','buerkle guides policy');
INSERT INTO "fluid_classes" VALUES(9,'phosphate-ester-blend','Phosphate ester and oil blend',NULL,'oil','hydraulic fluid oil fire resistant','policy');
INSERT INTO "fluid_classes" VALUES(10,'synthetic-ester','Synthetic ester: HEES, HFD-U polyol ester',NULL,'oil','hydraulic fluid oil','policy');
INSERT INTO "fluid_classes" VALUES(11,'vegetable-oil','Vegetable oil: HETG',160,'oil','hydraulic fluid oil','buerkle guides policy');
INSERT INTO "fluid_classes" VALUES(12,'polyglycol','Polyglycol: HEPG, PAG',NULL,'oil','hydraulic fluid oil','policy');
INSERT INTO "fluid_classes" VALUES(13,'brake-fluid','Glycol brake fluid: DOT 3, 4 and 5.1 (not DOT 5 silicone, not mineral brake oil)',NULL,'oil','brake fluid','policy');
INSERT INTO "fluid_classes" VALUES(14,'silicone-oil','Silicone oil, DOT 5 brake fluid',NULL,'oil','silicone brake fluid oil','policy');
INSERT INTO "fluid_classes" VALUES(15,'water','Water',NULL,'oil',NULL,'policy');
INSERT INTO "fluid_classes" VALUES(16,'steam','Steam',NULL,'air',NULL,'policy');
INSERT INTO "fluid_classes" VALUES(17,'air','Air and dry inert gas (not oxygen)',NULL,'air','dry gas','policy');
INSERT INTO "fluid_classes" VALUES(18,'weak-acid','Weak acid, under 50 % (not oxidizing acids, not hydrofluoric)',NULL,'oil',NULL,'policy');
INSERT INTO "fluid_classes" VALUES(19,'weak-hydroxide','Weak hydroxide, under 50 %',NULL,'oil',NULL,'policy');
INSERT INTO "fluid_classes" VALUES(20,'alcohol','Alcohol',NULL,'oil',NULL,'policy');
INSERT INTO "fluid_classes" VALUES(21,'chlorine-dry','Dry chlorine (toxic: have the maker confirm any material)',NULL,'air',NULL,'policy');
INSERT INTO "fluid_classes" VALUES(22,'ether','Ether',NULL,'oil',NULL,'policy');
INSERT INTO "fluid_classes" VALUES(23,'gasoline','Gasoline',NULL,'air',NULL,'policy');
INSERT INTO "fluid_classes" VALUES(24,'distillate-fuel','Jet fuel, kerosene, diesel',NULL,'air','fuel','policy');
INSERT INTO "fluid_classes" VALUES(25,'ethylene-glycol','Ethylene glycol',NULL,'oil',NULL,'policy');
INSERT INTO "fluid_classes" VALUES(26,'hydrogen','Hydrogen gas (chemical attack only: permeation and decompression are not rated)',NULL,'helium','gas','policy');
INSERT INTO "fluid_classes" VALUES(27,'ketone','Ketone',NULL,'oil',NULL,'policy');
CREATE TABLE fluid_names (
	id INTEGER NOT NULL, 
	name VARCHAR NOT NULL, 
	fluid_class VARCHAR, 
	maker VARCHAR, 
	brand VARCHAR, 
	aliases VARCHAR, 
	always_ask BOOLEAN NOT NULL, 
	source VARCHAR NOT NULL, 
	PRIMARY KEY (id)
);
INSERT INTO "fluid_names" VALUES(1,'Air and Dry Gas','air',NULL,NULL,NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(2,'Acid, weak <50% conc.','weak-acid',NULL,NULL,'acid, weak',0,'polypak');
INSERT INTO "fluid_names" VALUES(3,'Alcohols','alcohol',NULL,NULL,NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(4,'Brake Fluids','brake-fluid',NULL,NULL,NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(5,'Chlorine, dry','chlorine-dry',NULL,NULL,'dry chlorine',0,'polypak');
INSERT INTO "fluid_names" VALUES(6,'Ethers','ether',NULL,NULL,NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(7,'Gasoline','gasoline',NULL,NULL,NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(8,'Glycols, ethylene base','ethylene-glycol',NULL,NULL,NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(9,'Hydrogen','hydrogen',NULL,NULL,NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(10,'Hydroxides, weak <50% conc.','weak-hydroxide',NULL,NULL,'Hydroxydes, weak <50% conc.|hydroxides, weak|hydroxydes, weak|weak hydroxides|hydroxydes',0,'polypak');
INSERT INTO "fluid_names" VALUES(11,'Jet Fuel','distillate-fuel',NULL,NULL,NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(12,'Jet Fuel JP-4','distillate-fuel',NULL,NULL,'JP-4',0,'polypak');
INSERT INTO "fluid_names" VALUES(13,'Jet Fuel JP-5','distillate-fuel',NULL,NULL,'JP-5',0,'polypak');
INSERT INTO "fluid_names" VALUES(14,'Jet Fuel JP-6','distillate-fuel',NULL,NULL,'JP-6',0,'polypak');
INSERT INTO "fluid_names" VALUES(15,'Ketones','ketone',NULL,NULL,NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(16,'MIL-H-5606','mineral-oil',NULL,NULL,'Oil, Mil-H-5606',0,'polypak');
INSERT INTO "fluid_names" VALUES(17,'Oil, R-3065','mineral-oil',NULL,NULL,'R-3065|MIL-R-3065',0,'polypak');
INSERT INTO "fluid_names" VALUES(18,'Oil, Std. 417','mineral-oil',NULL,NULL,'Std. 417|MIL-STD-417',0,'polypak');
INSERT INTO "fluid_names" VALUES(19,'Oil, petroleum base','mineral-oil',NULL,NULL,'petroleum base oil',0,'polypak');
INSERT INTO "fluid_names" VALUES(20,'Oil, mineral base','mineral-oil',NULL,NULL,'mineral base oil',0,'polypak');
INSERT INTO "fluid_names" VALUES(21,'Water, hot 180°F','water',NULL,NULL,'Water, hot 180oF|water, hot|hot water',0,'polypak');
INSERT INTO "fluid_names" VALUES(22,'Water, cold under 150°F','water',NULL,NULL,'Water, cold under 150oF|water, cold|cold water',0,'polypak');
INSERT INTO "fluid_names" VALUES(23,'Fyre-Safe 160','water-glycol',NULL,'Fyre-Safe',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(24,'Fyre-Safe 225','water-glycol',NULL,'Fyre-Safe',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(25,'Fyreguard 150','water-glycol',NULL,'Fyreguard',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(26,'Fyreguard 200','water-glycol',NULL,'Fyreguard',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(27,'Fyreguard G-200','water-glycol',NULL,'Fyreguard',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(28,'Houghto-Safe 500','water-glycol',NULL,'Houghto-Safe',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(29,'Houghto-Safe 600','water-glycol',NULL,'Houghto-Safe',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(30,'Hydrolube 150LT','water-glycol',NULL,'Hydrolube',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(31,'Hydrolube 200LT','water-glycol',NULL,'Hydrolube',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(32,'Hydrolube 275LT','water-glycol',NULL,'Hydrolube',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(33,'Hydrolube 300LT','water-glycol',NULL,'Hydrolube',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(34,'Santosafe W/G15','water-glycol',NULL,'Santosafe',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(35,'Santosafe W/G20','water-glycol',NULL,'Santosafe',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(36,'Santosafe W/G30','water-glycol',NULL,'Santosafe',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(37,'Fyre-Safe 500','water-in-oil',NULL,'Fyre-Safe',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(38,'Gulf FR Fluid','water-in-oil',NULL,'Gulf FR',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(39,'Houghto-Safe 5000','water-in-oil',NULL,'Houghto-Safe',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(40,'Hulsafe 500','water-in-oil',NULL,'Hulsafe',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(41,'Hulsafe 600','water-in-oil',NULL,'Hulsafe',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(42,'Inverse Emulsion','water-in-oil',NULL,NULL,NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(43,'Invert Emulsion','water-in-oil',NULL,NULL,NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(44,'Aerosafe 2300','phosphate-ester-aircraft',NULL,'Aerosafe',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(45,'Aerosafe ER','phosphate-ester-aircraft',NULL,'Aerosafe',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(46,'Phosphate Ester Hydraulic Fluid','phosphate-ester-aircraft',NULL,'Phosphate Ester',NULL,1,'polypak');
INSERT INTO "fluid_names" VALUES(47,'Skydrol 500B','phosphate-ester-aircraft',NULL,'Skydrol',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(48,'Skydrol 500B4','phosphate-ester-aircraft',NULL,'Skydrol',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(49,'Skydrol 500C','phosphate-ester-aircraft',NULL,'Skydrol',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(50,'HyJet W','phosphate-ester-aircraft',NULL,'HyJet','Hjjet W',0,'polypak');
INSERT INTO "fluid_names" VALUES(51,'HyJet III','phosphate-ester-aircraft',NULL,'HyJet','Hjjet III',0,'polypak');
INSERT INTO "fluid_names" VALUES(52,'HyJet IVA','phosphate-ester-aircraft',NULL,'HyJet','Hjjet IVA',0,'polypak');
INSERT INTO "fluid_names" VALUES(53,'Fyrquel Blend G','phosphate-ester-industrial',NULL,'Fyrquel',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(54,'Pydraul 10E','phosphate-ester-industrial',NULL,'Pydraul',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(55,'Chevron FR-32','phosphate-ester-industrial',NULL,'Chevron FR',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(56,'Chevron FR-46','phosphate-ester-industrial',NULL,'Chevron FR',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(57,'Chevron FR-66','phosphate-ester-industrial',NULL,'Chevron FR',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(58,'Chevron FR-150','phosphate-ester-industrial',NULL,'Chevron FR',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(59,'Fyrquel 90','phosphate-ester-industrial',NULL,'Fyrquel',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(60,'Fyrquel 150','phosphate-ester-industrial',NULL,'Fyrquel',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(61,'Fyrquel 220','phosphate-ester-industrial',NULL,'Fyrquel',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(62,'Fyrquel 300','phosphate-ester-industrial',NULL,'Fyrquel',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(63,'Fyrquel 550','phosphate-ester-industrial',NULL,'Fyrquel',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(64,'Fyrquel 550RC','phosphate-ester-industrial',NULL,'Fyrquel',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(65,'Fyrquel 1000','phosphate-ester-industrial',NULL,'Fyrquel',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(66,'Fyrquel 149ELT','phosphate-ester-industrial',NULL,'Fyrquel',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(67,'Fyrquel 140RO','phosphate-ester-industrial',NULL,'Fyrquel',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(68,'Fyrquel 220RO','phosphate-ester-industrial',NULL,'Fyrquel',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(69,'Fyrquel G I','phosphate-ester-industrial',NULL,'Fyrquel',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(70,'Houghto-Safe 1000','phosphate-ester-industrial',NULL,'Houghto-Safe',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(71,'Houghto-Safe 1010','phosphate-ester-industrial',NULL,'Houghto-Safe',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(72,'Houghto-Safe 1055','phosphate-ester-industrial',NULL,'Houghto-Safe',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(73,'Houghto-Safe 1120','phosphate-ester-industrial',NULL,'Houghto-Safe',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(74,'P-37','phosphate-ester-industrial',NULL,NULL,NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(75,'P-40','phosphate-ester-industrial',NULL,NULL,NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(76,'P-43','phosphate-ester-industrial',NULL,NULL,NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(77,'P-45','phosphate-ester-industrial',NULL,NULL,NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(78,'P-47','phosphate-ester-industrial',NULL,NULL,NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(79,'PE-15','phosphate-ester-industrial',NULL,NULL,NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(80,'PE-22','phosphate-ester-industrial',NULL,NULL,NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(81,'PE-30','phosphate-ester-industrial',NULL,NULL,NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(82,'PE-55','phosphate-ester-industrial',NULL,NULL,NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(83,'Phosphate Ester Hyd. Fluid','phosphate-ester-industrial',NULL,'Phosphate Ester',NULL,1,'polypak');
INSERT INTO "fluid_names" VALUES(84,'Pydraul 29E-LT','phosphate-ester-industrial',NULL,'Pydraul',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(85,'Pydraul 30-E','phosphate-ester-industrial',NULL,'Pydraul',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(86,'Pydraul 50-E','phosphate-ester-industrial',NULL,'Pydraul',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(87,'Pydraul 65-E','phosphate-ester-industrial',NULL,'Pydraul',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(88,'Pydraul 90E','phosphate-ester-industrial',NULL,'Pydraul',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(89,'Pydraul 115E','phosphate-ester-industrial',NULL,'Pydraul',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(90,'Phosphate Ester, Base Fluid','phosphate-ester-blend',NULL,'Phosphate Ester',NULL,1,'polypak');
INSERT INTO "fluid_names" VALUES(91,'Pydraul 230-C','phosphate-ester-blend',NULL,'Pydraul',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(92,'Pydraul 312-C','phosphate-ester-blend',NULL,'Pydraul',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(93,'Pydraul 540-C','phosphate-ester-blend',NULL,'Pydraul',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(94,'Pydraul MC','phosphate-ester-blend',NULL,'Pydraul',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(95,'Sunguard 350 Safety Fluid','phosphate-ester-blend',NULL,'Sunguard',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(96,'Vital Hydraulic Fluid','phosphate-ester-blend',NULL,'Vital',NULL,0,'polypak');
INSERT INTO "fluid_names" VALUES(97,'BP Energol HLP-HM','mineral-oil','BP','Energol',NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(98,'Castrol Hyspin AWS','mineral-oil','Castrol','Hyspin',NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(99,'Castrol Hyspin ZZ','mineral-oil','Castrol','Hyspin',NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(100,'Castrol Hyspin AWH-M','mineral-oil','Castrol','Hyspin',NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(101,'Castrol Hyspin HVI','mineral-oil','Castrol','Hyspin',NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(102,'Castrol Paradene AW','mineral-oil','Castrol','Paradene',NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(103,'Castrol Dual Range HV','mineral-oil','Castrol','Dual Range',NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(104,'Chevron Rando HD','mineral-oil','Chevron','Rando',NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(105,'Chevron Rando HDZ','mineral-oil','Chevron','Rando',NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(106,'Chevron Clarity AW','mineral-oil','Chevron','Clarity',NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(107,'Citgo AW Hydraulic Oil','mineral-oil',NULL,'Citgo AW',NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(108,'Mobil DTE 24','mineral-oil','Mobil','DTE',NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(109,'Mobil DTE 25','mineral-oil','Mobil','DTE',NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(110,'Mobil DTE 26','mineral-oil','Mobil','DTE',NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(111,'Mobil DTE 20 Ultra','mineral-oil','Mobil','DTE',NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(112,'Mobil DTE 10 Excel','mineral-oil','Mobil','DTE',NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(113,'Mobil Nuto H','mineral-oil','Mobil','Nuto',NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(114,'Mobil Univis N','mineral-oil','Mobil','Univis',NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(115,'Fuchs Renolin B','mineral-oil','Fuchs','Renolin',NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(116,'Fuchs Renolin D','mineral-oil','Fuchs','Renolin',NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(117,'Fuchs Renolin B HVI','mineral-oil','Fuchs','Renolin',NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(118,'Fuchs Renolin Xtreme Temp','mineral-oil','Fuchs','Renolin',NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(119,'Gulf Harmony AW','mineral-oil','Gulf','Harmony',NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(120,'Gulf Harmony HVI Plus','mineral-oil','Gulf','Harmony',NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(121,'Q8 Haydn','mineral-oil','Q8','Haydn',NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(122,'Petro-Canada Hydrex AW','mineral-oil','Petro-Canada','Hydrex',NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(123,'Petro-Canada Hydrex MV','mineral-oil','Petro-Canada','Hydrex',NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(124,'Petro-Canada Hydrex XV','mineral-oil','Petro-Canada','Hydrex',NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(125,'Sinclair Dinolene AW','mineral-oil','Sinclair','Dinolene',NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(126,'Kendall Four Seasons AW','mineral-oil','Kendall','Four Seasons',NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(127,'Phillips 66 Megaflow AW','mineral-oil','Phillips 66','Megaflow',NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(128,'Phillips 66 Powerflow AW','mineral-oil','Phillips 66','Powerflow',NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(129,'Repsol Telex E','mineral-oil','Repsol','Telex',NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(130,'Shell Tellus S2 MX','mineral-oil','Shell','Tellus',NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(131,'Shell Tellus S2 VX','mineral-oil','Shell','Tellus',NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(132,'Shell Tellus S3 M','mineral-oil','Shell','Tellus',NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(133,'TotalEnergies Azolla ZS','mineral-oil','TotalEnergies','Azolla',NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(134,'TotalEnergies Azolla AF','mineral-oil','TotalEnergies','Azolla',NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(135,'TotalEnergies Equivis ZXL','mineral-oil','TotalEnergies','Equivis',NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(136,'Eni Arnica','mineral-oil','Eni','Arnica',NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(137,'Valvoline AW HVI','mineral-oil','Valvoline',NULL,NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(138,'Petronas Prohyd','mineral-oil','Petronas','Prohyd',NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(139,'Lukoil Geyser ST','mineral-oil','Lukoil','Geyser',NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(140,'Sinopec L-HM','mineral-oil','Sinopec',NULL,NULL,0,'denison');
INSERT INTO "fluid_names" VALUES(141,'MIL-PRF-5606','mineral-oil',NULL,NULL,'5606',0,'dla');
INSERT INTO "fluid_names" VALUES(142,'MIL-PRF-6083','mineral-oil',NULL,NULL,'6083',0,'dla');
INSERT INTO "fluid_names" VALUES(143,'AeroShell Fluid 41','mineral-oil',NULL,'AeroShell',NULL,0,'dla');
INSERT INTO "fluid_names" VALUES(144,'Royco 756','mineral-oil',NULL,'Royco',NULL,0,'dla');
INSERT INTO "fluid_names" VALUES(145,'Brayco Micronic 756','mineral-oil',NULL,'Brayco',NULL,0,'dla');
INSERT INTO "fluid_names" VALUES(146,'Brayco Micronic 783','mineral-oil',NULL,'Brayco',NULL,0,'dla');
INSERT INTO "fluid_names" VALUES(147,'Mobil Aero HF','mineral-oil','Mobil','Aero HF',NULL,0,'dla');
INSERT INTO "fluid_names" VALUES(148,'Hydraunycoil FH 51','mineral-oil',NULL,'Hydraunycoil',NULL,0,'dla');
INSERT INTO "fluid_names" VALUES(149,'Phillips 66 X/C 5606J','mineral-oil','Phillips 66',NULL,NULL,0,'dla');
INSERT INTO "fluid_names" VALUES(150,'Radcolube RHP5606','mineral-oil',NULL,'Radcolube',NULL,0,'dla');
INSERT INTO "fluid_names" VALUES(151,'Cat HYDO Advanced 10','mineral-oil','Cat','HYDO',NULL,0,'guides');
INSERT INTO "fluid_names" VALUES(152,'Cat HYDO Advanced 30','mineral-oil','Cat','HYDO',NULL,0,'guides');
INSERT INTO "fluid_names" VALUES(153,'John Deere Hy-Gard','mineral-oil','John Deere','Hy-Gard',NULL,0,'guides');
INSERT INTO "fluid_names" VALUES(154,'John Deere Low Viscosity Hy-Gard','mineral-oil','John Deere','Hy-Gard',NULL,0,'guides');
INSERT INTO "fluid_names" VALUES(155,'Case IH Hy-Tran','mineral-oil','Case IH','Hy-Tran',NULL,0,'guides');
INSERT INTO "fluid_names" VALUES(156,'Case IH Hy-Tran Ultraction','mineral-oil','Case IH','Hy-Tran',NULL,0,'guides');
INSERT INTO "fluid_names" VALUES(157,'Kubota Super UDT','mineral-oil','Kubota','UDT',NULL,0,'guides');
INSERT INTO "fluid_names" VALUES(158,'Massey Ferguson Permatran','mineral-oil','Massey Ferguson','Permatran',NULL,0,'guides');
INSERT INTO "fluid_names" VALUES(159,'New Holland Ambra','mineral-oil','New Holland','Ambra',NULL,0,'guides');
INSERT INTO "fluid_names" VALUES(160,'hydraulic oil','mineral-oil',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(161,'mineral oil','mineral-oil',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(162,'petroleum oil','mineral-oil',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(163,'AW 32','mineral-oil',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(164,'AW 46','mineral-oil',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(165,'AW 68','mineral-oil',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(166,'HL','mineral-oil',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(167,'HLP','mineral-oil',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(168,'HM','mineral-oil',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(169,'HV','mineral-oil',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(170,'HVLP','mineral-oil',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(171,'tractor hydraulic fluid','mineral-oil',NULL,NULL,'tractor fluid',0,'usage');
INSERT INTO "fluid_names" VALUES(172,'UTTO','mineral-oil',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(173,'jack oil','mineral-oil',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(174,'ATF','atf',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(175,'automatic transmission fluid','atf',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(176,'Dexron','atf',NULL,NULL,'Dexron II|Dexron III|Dexron VI',0,'usage');
INSERT INTO "fluid_names" VALUES(177,'Mercon','atf',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(178,'MIL-PRF-83282','synthetic-hydrocarbon',NULL,NULL,'83282',0,'dla');
INSERT INTO "fluid_names" VALUES(179,'MIL-PRF-87257','synthetic-hydrocarbon',NULL,NULL,'87257',0,'dla');
INSERT INTO "fluid_names" VALUES(180,'MIL-PRF-46170','synthetic-hydrocarbon',NULL,NULL,'46170',0,'dla');
INSERT INTO "fluid_names" VALUES(181,'AeroShell Fluid 31','synthetic-hydrocarbon',NULL,'AeroShell',NULL,0,'dla');
INSERT INTO "fluid_names" VALUES(182,'AeroShell Fluid 51','synthetic-hydrocarbon',NULL,'AeroShell',NULL,0,'dla');
INSERT INTO "fluid_names" VALUES(183,'AeroShell Fluid 61','synthetic-hydrocarbon',NULL,'AeroShell',NULL,0,'dla');
INSERT INTO "fluid_names" VALUES(184,'Royco 782','synthetic-hydrocarbon',NULL,'Royco',NULL,0,'dla');
INSERT INTO "fluid_names" VALUES(185,'Royco 777','synthetic-hydrocarbon',NULL,'Royco',NULL,0,'dla');
INSERT INTO "fluid_names" VALUES(186,'Royco 770','synthetic-hydrocarbon',NULL,'Royco',NULL,0,'dla');
INSERT INTO "fluid_names" VALUES(187,'Brayco Micronic 881','synthetic-hydrocarbon',NULL,'Brayco',NULL,0,'dla');
INSERT INTO "fluid_names" VALUES(188,'Brayco Micronic 882','synthetic-hydrocarbon',NULL,'Brayco',NULL,0,'dla');
INSERT INTO "fluid_names" VALUES(189,'Brayco Micronic 883','synthetic-hydrocarbon',NULL,'Brayco',NULL,0,'dla');
INSERT INTO "fluid_names" VALUES(190,'PAO','synthetic-hydrocarbon',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(191,'HEPR','synthetic-hydrocarbon',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(192,'HFA','high-water',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(193,'HFAE','high-water',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(194,'HWBF','high-water',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(195,'high water base fluid','high-water',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(196,'oil-in-water emulsion','high-water',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(197,'HFB','water-in-oil',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(198,'water-in-oil emulsion','water-in-oil',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(199,'Mobil Pyrotec HFC 46','water-glycol','Mobil','Pyrotec',NULL,0,'lube-lists');
INSERT INTO "fluid_names" VALUES(200,'Fuchs Hydrotherm 46 M','water-glycol','Fuchs','Hydrotherm',NULL,0,'lube-lists');
INSERT INTO "fluid_names" VALUES(201,'TotalEnergies Hydransafe HFC-E 46','water-glycol','TotalEnergies','Hydransafe',NULL,0,'lube-lists');
INSERT INTO "fluid_names" VALUES(202,'Houghto-Safe 620','water-glycol',NULL,'Houghto-Safe',NULL,0,'guides');
INSERT INTO "fluid_names" VALUES(203,'HFC','water-glycol',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(204,'water glycol','water-glycol',NULL,NULL,'glycol water',0,'usage');
INSERT INTO "fluid_names" VALUES(205,'Skydrol LD-4','phosphate-ester-aircraft',NULL,'Skydrol','LD-4',0,'guides');
INSERT INTO "fluid_names" VALUES(206,'Skydrol 5','phosphate-ester-aircraft',NULL,'Skydrol',NULL,0,'guides');
INSERT INTO "fluid_names" VALUES(207,'Skydrol PE-5','phosphate-ester-aircraft',NULL,'Skydrol',NULL,0,'guides');
INSERT INTO "fluid_names" VALUES(208,'HyJet IV-A Plus','phosphate-ester-aircraft',NULL,'HyJet',NULL,0,'guides');
INSERT INTO "fluid_names" VALUES(209,'HyJet V','phosphate-ester-aircraft',NULL,'HyJet',NULL,0,'guides');
INSERT INTO "fluid_names" VALUES(210,'Fyrquel EHC','phosphate-ester-industrial',NULL,'Fyrquel',NULL,0,'guides');
INSERT INTO "fluid_names" VALUES(211,'Mobil Pyrotec HFD 46','phosphate-ester-industrial','Mobil','Pyrotec',NULL,0,'guides');
INSERT INTO "fluid_names" VALUES(212,'HFD-R','phosphate-ester-industrial',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(213,'Fuchs Plantohyd S','synthetic-ester','Fuchs','Plantohyd',NULL,0,'lube-lists');
INSERT INTO "fluid_names" VALUES(214,'Fuchs Plantosyn 3268','synthetic-ester','Fuchs','Plantosyn',NULL,0,'lube-lists');
INSERT INTO "fluid_names" VALUES(215,'Fuchs Plantosyn HVI','synthetic-ester','Fuchs','Plantosyn',NULL,0,'lube-lists');
INSERT INTO "fluid_names" VALUES(216,'Fuchs Plantoflux AT-S','synthetic-ester','Fuchs','Plantoflux',NULL,0,'lube-lists');
INSERT INTO "fluid_names" VALUES(217,'Mobil Pyrotec HFD-U 46','synthetic-ester','Mobil','Pyrotec',NULL,0,'lube-lists');
INSERT INTO "fluid_names" VALUES(218,'Mobil Pyrotec HFD-U 68','synthetic-ester','Mobil','Pyrotec',NULL,0,'lube-lists');
INSERT INTO "fluid_names" VALUES(219,'TotalEnergies Hydransafe HFDU 46','synthetic-ester','TotalEnergies','Hydransafe',NULL,0,'lube-lists');
INSERT INTO "fluid_names" VALUES(220,'Quintolubric 888','synthetic-ester',NULL,'Quintolubric',NULL,0,'guides');
INSERT INTO "fluid_names" VALUES(221,'Panolin HLP Synth','synthetic-ester','Panolin','HLP Synth',NULL,0,'guides');
INSERT INTO "fluid_names" VALUES(222,'Shell Naturelle HF-E','synthetic-ester','Shell','Naturelle',NULL,0,'guides');
INSERT INTO "fluid_names" VALUES(223,'HEES','synthetic-ester',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(224,'polyol ester','synthetic-ester',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(225,'Fuchs Plantohyd 32 N','vegetable-oil','Fuchs','Plantohyd',NULL,0,'lube-lists');
INSERT INTO "fluid_names" VALUES(226,'Fuchs Plantohyd 40 N','vegetable-oil','Fuchs','Plantohyd',NULL,0,'lube-lists');
INSERT INTO "fluid_names" VALUES(227,'HETG','vegetable-oil',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(228,'vegetable oil','vegetable-oil',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(229,'rapeseed oil','vegetable-oil',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(230,'canola oil','vegetable-oil',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(231,'soybean oil','vegetable-oil',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(232,'HEPG','polyglycol',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(233,'PAG','polyglycol',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(234,'polyalkylene glycol','polyglycol',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(235,'DOT 3','brake-fluid',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(236,'DOT 4','brake-fluid',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(237,'DOT 5.1','brake-fluid',NULL,NULL,'DOT 5 1',0,'usage');
INSERT INTO "fluid_names" VALUES(238,'DOT 5','silicone-oil',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(239,'silicone oil','silicone-oil',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(240,'MIL-PRF-46176','silicone-oil',NULL,NULL,'46176',0,'usage');
INSERT INTO "fluid_names" VALUES(241,'water','water',NULL,NULL,'tap water|fresh water',0,'usage');
INSERT INTO "fluid_names" VALUES(242,'steam','steam',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(243,'air','air',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(244,'compressed air','air',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(245,'nitrogen','air',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(246,'argon','air',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(247,'methanol','alcohol',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(248,'ethanol','alcohol',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(249,'isopropyl alcohol','alcohol',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(250,'petrol','gasoline',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(251,'diesel','distillate-fuel',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(252,'kerosene','distillate-fuel',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(253,'ethylene glycol','ethylene-glycol',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(254,'acetone','ketone',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(255,'methyl ethyl ketone','ketone',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(256,'MEK','ketone',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(257,'Mobil EAL 224H',NULL,'Mobil','EAL',NULL,0,'lube-lists');
INSERT INTO "fluid_names" VALUES(258,'Mobil SHC Aware H',NULL,'Mobil','SHC',NULL,0,'lube-lists');
INSERT INTO "fluid_names" VALUES(259,'Cat BIO HYDO Advanced',NULL,'Cat','BIO HYDO',NULL,0,'lube-lists');
INSERT INTO "fluid_names" VALUES(260,'John Deere Bio Hy-Gard II',NULL,'John Deere','Bio Hy-Gard',NULL,0,'lube-lists');
INSERT INTO "fluid_names" VALUES(261,'Chevron Clarity Bio EliteSyn AW',NULL,'Chevron','Clarity',NULL,0,'lube-lists');
INSERT INTO "fluid_names" VALUES(262,'AW','mineral-oil',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(263,'HFD-U','synthetic-ester',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(264,'aircraft phosphate ester','phosphate-ester-aircraft',NULL,NULL,NULL,0,'usage');
INSERT INTO "fluid_names" VALUES(265,'industrial phosphate ester','phosphate-ester-industrial',NULL,NULL,NULL,0,'usage');
CREATE TABLE fluid_words (
	id INTEGER NOT NULL, 
	word VARCHAR NOT NULL, 
	role VARCHAR NOT NULL, 
	means VARCHAR, 
	source VARCHAR NOT NULL, 
	PRIMARY KEY (id)
);
INSERT INTO "fluid_words" VALUES(1,'10','grade',NULL,'usage');
INSERT INTO "fluid_words" VALUES(2,'15','grade',NULL,'usage');
INSERT INTO "fluid_words" VALUES(3,'22','grade',NULL,'usage');
INSERT INTO "fluid_words" VALUES(4,'32','grade',NULL,'usage');
INSERT INTO "fluid_words" VALUES(5,'46','grade',NULL,'usage');
INSERT INTO "fluid_words" VALUES(6,'68','grade',NULL,'usage');
INSERT INTO "fluid_words" VALUES(7,'100','grade',NULL,'usage');
INSERT INTO "fluid_words" VALUES(8,'150','grade',NULL,'usage');
INSERT INTO "fluid_words" VALUES(9,'220','grade',NULL,'usage');
INSERT INTO "fluid_words" VALUES(10,'320','grade',NULL,'usage');
INSERT INTO "fluid_words" VALUES(11,'460','grade',NULL,'usage');
INSERT INTO "fluid_words" VALUES(12,'680','grade',NULL,'usage');
INSERT INTO "fluid_words" VALUES(13,'Houghton','maker',NULL,'usage');
INSERT INTO "fluid_words" VALUES(14,'Quaker','maker',NULL,'usage');
INSERT INTO "fluid_words" VALUES(15,'Eastman','maker',NULL,'usage');
INSERT INTO "fluid_words" VALUES(16,'Solutia','maker',NULL,'usage');
INSERT INTO "fluid_words" VALUES(17,'Monsanto','maker',NULL,'usage');
INSERT INTO "fluid_words" VALUES(18,'Exxon','maker',NULL,'usage');
INSERT INTO "fluid_words" VALUES(19,'ExxonMobil','maker',NULL,'usage');
INSERT INTO "fluid_words" VALUES(20,'Esso','maker',NULL,'usage');
INSERT INTO "fluid_words" VALUES(21,'ICL','maker',NULL,'usage');
INSERT INTO "fluid_words" VALUES(22,'Texaco','maker',NULL,'usage');
INSERT INTO "fluid_words" VALUES(23,'Caterpillar','spelling','Cat','usage');
INSERT INTO "fluid_words" VALUES(24,'Total','spelling','TotalEnergies','usage');
INSERT INTO "fluid_words" VALUES(25,'JD','spelling','John Deere','usage');
INSERT INTO "fluid_words" VALUES(26,'Hjjet','spelling','HyJet','polypak');
INSERT INTO "fluid_words" VALUES(27,'chloride','other',NULL,'usage');
INSERT INTO "fluid_words" VALUES(28,'chlorite','other',NULL,'usage');
INSERT INTO "fluid_words" VALUES(29,'ethanal','other',NULL,'usage');
INSERT INTO "fluid_words" VALUES(30,'methanal','other',NULL,'usage');
INSERT INTO "fluid_words" VALUES(31,'ketene','other',NULL,'usage');
INSERT INTO "fluid_words" VALUES(32,'Citgo','maker',NULL,'usage');
INSERT INTO "fluid_words" VALUES(33,'hydrolic','spelling','hydraulic','usage');
INSERT INTO "fluid_words" VALUES(34,'hyd','spelling','hydraulic','usage');
CREATE TABLE gland_rows (
	id INTEGER NOT NULL, 
	position VARCHAR NOT NULL, 
	section VARCHAR NOT NULL, 
	depth VARCHAR NOT NULL, 
	smallest VARCHAR NOT NULL, 
	largest VARCHAR NOT NULL, 
	diameter_tolerance VARCHAR NOT NULL, 
	clearance VARCHAR NOT NULL, 
	shoulder_tolerance VARCHAR NOT NULL, 
	groove_tolerance VARCHAR NOT NULL, 
	doubt VARCHAR, 
	source VARCHAR NOT NULL, 
	PRIMARY KEY (id)
);
INSERT INTO "gland_rows" VALUES(1,'rod','0.125','0.125','0.25','2.125','0.001','0.001','0.002','0.002',NULL,'polypak');
INSERT INTO "gland_rows" VALUES(2,'rod','0.1875','0.187','0.3125','4.25','0.002','0.001','0.002','0.002',NULL,'polypak');
INSERT INTO "gland_rows" VALUES(3,'rod','0.25','0.250','0.25','12.75','0.002','0.001','0.003','0.003',NULL,'polypak');
INSERT INTO "gland_rows" VALUES(4,'rod','0.3125','0.312','0.75','9.625','0.002','0.002','0.003','0.004',NULL,'polypak');
INSERT INTO "gland_rows" VALUES(5,'rod','0.375','0.375','1.5','14.75','0.002','0.002','0.004','0.005',NULL,'polypak');
INSERT INTO "gland_rows" VALUES(6,'rod','0.4375','0.437','2.25','5','0.003','0.002','0.004','0.006',NULL,'polypak');
INSERT INTO "gland_rows" VALUES(7,'rod','0.5','0.500','1.75','24.875','0.003','0.002','0.005','0.007',NULL,'polypak');
INSERT INTO "gland_rows" VALUES(8,'rod','0.625','0.625','2.75','19.75','0.003','0.003','0.006','0.009',NULL,'polypak');
INSERT INTO "gland_rows" VALUES(9,'rod','0.75','0.750','7.25','31','0.004','0.003','0.007','0.011',NULL,'polypak');
INSERT INTO "gland_rows" VALUES(10,'rod','1','1.000','15','39','0.005','0.004','0.009','0.015',NULL,'polypak');
INSERT INTO "gland_rows" VALUES(11,'piston','0.125','0.125','0.3125','6','0.002','0.001','0.001','0.002',NULL,'polypak');
INSERT INTO "gland_rows" VALUES(12,'piston','0.1875','0.187','0.5625','6.6875','0.002','0.001','0.002','0.002',NULL,'polypak');
INSERT INTO "gland_rows" VALUES(13,'piston','0.25','0.250','0.75','14','0.003','0.001','0.002','0.003',NULL,'polypak');
INSERT INTO "gland_rows" VALUES(14,'piston','0.3125','0.312','1','15.5','0.003','0.002','0.002','0.004',NULL,'polypak');
INSERT INTO "gland_rows" VALUES(15,'piston','0.375','0.375','1.25','20.25','0.004','0.002','0.002','0.005',NULL,'polypak');
INSERT INTO "gland_rows" VALUES(16,'piston','0.4375','0.437','1.875','6.375','0.005','0.002','0.002','0.006',NULL,'polypak');
INSERT INTO "gland_rows" VALUES(17,'piston','0.5','0.500','1.625','52.5','0.005','0.002','0.003','0.007',NULL,'polypak');
INSERT INTO "gland_rows" VALUES(18,'piston','0.5625','0.562','3.625','5.5','0.006','0.002','0.003','0.008',NULL,'polypak');
INSERT INTO "gland_rows" VALUES(19,'piston','0.625','0.625','2.5','26','0.006','0.003','0.003','0.009',NULL,'polypak');
INSERT INTO "gland_rows" VALUES(20,'piston','0.75','0.750','4.5','27.5','0.007','0.003','0.004','0.011',NULL,'polypak');
INSERT INTO "gland_rows" VALUES(21,'piston','0.875','0.875','6','21.75','0.008','0.004','0.001','0.012','the piston tolerance is off the trend of the table and may be a misprint; the printed, tighter value is kept','polypak');
INSERT INTO "gland_rows" VALUES(22,'piston','1','1.000','4','18','0.009','0.004','0.001','0.011','the piston and groove tolerances are off the trend of the table and may be misprints; the printed, tighter values are kept','polypak');
CREATE TABLE jobs (
	"key" VARCHAR NOT NULL, 
	name VARCHAR NOT NULL, 
	note VARCHAR, 
	saved_at VARCHAR NOT NULL, 
	catalog_version VARCHAR NOT NULL, 
	status VARCHAR NOT NULL, 
	summary VARCHAR NOT NULL, 
	rod_um INTEGER, 
	bore_um INTEGER, 
	answer VARCHAR NOT NULL, 
	PRIMARY KEY ("key")
);
INSERT INTO "jobs" VALUES('bühler press','Bühler press',NULL,'2026-12-21T15:02:22+00:00','8900716b08fd','ok','rod 1.980, bore 4.030, Mobil DTE 25, 18702000-312B, 25003500-375',50292,102362,'{"findings":[{"code":"cold_not_checked","severity":"note","message":"Cold was not checked: no minimum temperature was given.","position":null},{"code":"hot_pressure","severity":"note","message":"Pressure ratings hold at 160 °F and fall above it, by how much the sources do not say.","position":null},{"code":"shop_data","severity":"note","message":"The shop''s own data: P4622A90 is rated 4,000 psi (letter).","position":null},{"code":"off_size","severity":"note","message":"The 1.980 in rod takes the 2 in seal at 1 % compression. These are dimensions to machine: the old groove, left as it is, is now too deep.","position":"rod"},{"code":"not_in_stock","severity":"note","message":"The rod seal 18702000-312B is not on the shelf.","position":"rod"},{"code":"off_size","severity":"note","message":"The 4.030 in bore takes the 4 in seal at 0.75 % stretch. These are dimensions to machine: the old groove, left as it is, is now too deep.","position":"piston"},{"code":"in_stock","severity":"note","message":"The piston seal 25003500-375 is on the shelf: S-1 (P4615A90; 4 in stock; bin A2).","position":"piston"},{"code":"availability","severity":"note","message":"Availability is to be confirmed: the catalog gives size ranges, not tooled sizes.","position":null}],"command":"select","units":"in","question":[["rod","1.980"],["bore","4.030"],["fluid","mobil dte 25"],["temp","180"],["pressure","3000"]],"service":{"fluids":[{"name":"Mobil DTE 25","fluid_class":"mineral-oil","title":"Petroleum (mineral) oil: HL, HM, HV, tractor fluid, MIL-PRF-5606","typed":"mobil dte 25","names":["Mobil DTE 25"],"source":"denison","own":false}],"temp":"180","min_temp":null,"pressure":"3000","speed":null},"seals":[{"position":"rod","style":"b","quantity":1,"part_number":"18702000-312B","section":"0.1875","inside_diameter":"2.0000","outside_diameter":"2.3750","height":"0.3125","backup":false,"pip_ring":false,"material":{"compound":"P4615A90","name":"Molythane","family":"urethane","colour":"gray","hardness":"90 Shore A","rating":"recommended","basis":"maker","o_spring":"nitrile","min_temp":-65,"max_temp":200,"o_spring_min_temp":-40,"max_pressure":5000,"pressure_basis":"estimated","lubricant":"petroleum-base grease (Parker O Lube)","remarks":[],"sources":["polypak","hp-magazine"]},"fit":{"diameter":"1.980","standard_diameter":"2.0000","offset":"0.0200","percent":"1.00","limit_percent":"2"},"gland":{"diameter":{"min":"1.978","max":"1.980"},"groove_diameter":{"min":"2.354","max":"2.356"},"shoulder_diameter":{"min":"1.981","max":"1.983"},"groove_length":{"min":"0.343","max":"0.358"},"chamfer":"0.080","radius":"0.015"},"standard_gland":{"diameter":{"min":"1.9980","max":"2.0000"},"groove_diameter":{"min":"2.3740","max":"2.3760"},"shoulder_diameter":{"min":"2.0010","max":"2.0030"},"groove_length":{"min":"0.343","max":"0.358"},"chamfer":"0.080","radius":"0.015"},"gap":{"min":"0","max":"0.005"},"wear_ring":null,"dynamic_finish":{"ra_min":"3","ra_max":"12","rp_ratio":"3","rz_ratio":"8","rz_max":"70","rmr_min":"45","rmr_max":"70"},"static_finish":{"ra_min":null,"ra_max":"32","rp_ratio":null,"rz_ratio":"6","rz_max":null,"rmr_min":null,"rmr_max":null},"alternatives":[{"part_number":"18702000-375B","height":"0.375","backup":false,"groove_length":{"min":"0.413","max":"0.428"},"note":null}],"stock":[]},{"position":"piston","style":"deep","quantity":2,"part_number":"25003500-375","section":"0.25","inside_diameter":"3.500","outside_diameter":"4.000","height":"0.375","backup":false,"pip_ring":false,"material":{"compound":"P4615A90","name":"Molythane","family":"urethane","colour":"gray","hardness":"90 Shore A","rating":"recommended","basis":"maker","o_spring":"nitrile","min_temp":-65,"max_temp":200,"o_spring_min_temp":-40,"max_pressure":5000,"pressure_basis":"estimated","lubricant":"petroleum-base grease (Parker O Lube)","remarks":[],"sources":["polypak","hp-magazine"]},"fit":{"diameter":"4.030","standard_diameter":"4.000","offset":"0.030","percent":"0.7500","limit_percent":"5"},"gland":{"diameter":{"min":"4.030","max":"4.033"},"groove_diameter":{"min":"3.527","max":"3.530"},"shoulder_diameter":{"min":"4.027","max":"4.029"},"groove_length":{"min":"0.413","max":"0.428"},"chamfer":"0.080","radius":"0.015"},"standard_gland":{"diameter":{"min":"4.000","max":"4.003"},"groove_diameter":{"min":"3.497","max":"3.500"},"shoulder_diameter":{"min":"3.997","max":"3.999"},"groove_length":{"min":"0.413","max":"0.428"},"chamfer":"0.080","radius":"0.015"},"gap":{"min":"0","max":"0.006"},"wear_ring":null,"dynamic_finish":{"ra_min":"3","ra_max":"12","rp_ratio":"3","rz_ratio":"8","rz_max":"70","rmr_min":"45","rmr_max":"70"},"static_finish":{"ra_min":null,"ra_max":"32","rp_ratio":null,"rz_ratio":"6","rz_max":null,"rmr_min":null,"rmr_max":null},"alternatives":[{"part_number":"25003500-562","height":"0.5625","backup":false,"groove_length":{"min":"0.618","max":"0.633"},"note":null}],"stock":[{"sku":"S-1","description":"Deep P4615A90","inside_diameter":"3.5","outside_diameter":"4","height":"0.375","metric":false,"style":"deep","compound":"P4615A90","family":"urethane","material":null,"quantity":4,"price":null,"bin":"A2"}]}],"runners_up":[{"compound":"P4622A90","name":"Ultrathane K-24","family":"urethane","colour":"yellow","hardness":"90 Shore A","rating":"recommended","basis":"maker","o_spring":"nitrile","min_temp":-65,"max_temp":225,"o_spring_min_temp":-40,"max_pressure":4000,"pressure_basis":"shop","lubricant":"petroleum-base grease (Parker O Lube)","remarks":["less friction than other urethanes"],"sources":["polypak"]},{"compound":"P4693A90","name":"Dynothane","family":"urethane","colour":"clear","hardness":"90 Shore A","rating":"recommended","basis":"maker","o_spring":"nitrile","min_temp":-65,"max_temp":200,"o_spring_min_temp":-40,"max_pressure":5000,"pressure_basis":"estimated","lubricant":"petroleum-base grease (Parker O Lube)","remarks":["the catalog prints +200 °F beside +107 °C; the lower is used"],"sources":["polypak","hp-magazine"]},{"compound":"P4611A90","name":"Parkerthane","family":"urethane","colour":"white","hardness":"90 Shore A","rating":"recommended","basis":"maker","o_spring":"nitrile","min_temp":-65,"max_temp":200,"o_spring_min_temp":-40,"max_pressure":5000,"pressure_basis":"estimated","lubricant":"petroleum-base grease (Parker O Lube)","remarks":[],"sources":["polypak","hp-magazine"]},{"compound":"Z4651D53","name":"PolyMyte","family":"polymyte","colour":"orange","hardness":"53 Shore D","rating":"recommended","basis":"maker","o_spring":"nitrile","min_temp":-65,"max_temp":250,"o_spring_min_temp":-40,"max_pressure":5000,"pressure_basis":"estimated","lubricant":"petroleum-base grease (Parker O Lube)","remarks":[],"sources":["polypak"]},{"compound":"Z4653D58","name":"FluoroMyte","family":"fluoromyte","colour":"purple","hardness":"58 Shore D","rating":"recommended","basis":"maker","o_spring":"nitrile","min_temp":-65,"max_temp":250,"o_spring_min_temp":-40,"max_pressure":5000,"pressure_basis":"estimated","lubricant":null,"remarks":[],"sources":["polypak"]},{"compound":"N4121A90","name":"Nitrile","family":"nitrile","colour":"black","hardness":"90 Shore A","rating":"recommended","basis":"maker","o_spring":"nitrile","min_temp":-40,"max_temp":250,"o_spring_min_temp":-40,"max_pressure":1500,"pressure_basis":"estimated","lubricant":"petroleum-base grease (Parker O Lube)","remarks":[],"sources":["polypak","oring-gaps","eps5370"]},{"compound":"N4274A85","name":"Nitroxile ELF","family":"nitroxile","colour":"black","hardness":"85 Shore A","rating":"recommended","basis":"maker","o_spring":"nitrile","min_temp":-40,"max_temp":250,"o_spring_min_temp":-40,"max_pressure":1250,"pressure_basis":"estimated","lubricant":"petroleum-base grease (Parker O Lube)","remarks":["for very low friction"],"sources":["polypak","oring-gaps","eps5370"]},{"compound":"N4257A80","name":"Nitroxile","family":"nitroxile","colour":"black","hardness":"80 Shore A","rating":"recommended","basis":"maker","o_spring":"nitrile","min_temp":-40,"max_temp":250,"o_spring_min_temp":-40,"max_pressure":1000,"pressure_basis":"estimated","lubricant":"petroleum-base grease (Parker O Lube)","remarks":["internally lubricated"],"sources":["polypak","oring-gaps","eps5370"]},{"compound":"V4208A90","name":"Fluorocarbon","family":"fluorocarbon","colour":"black","hardness":"90 Shore A","rating":"recommended","basis":"maker","o_spring":"fluorocarbon","min_temp":-20,"max_temp":400,"o_spring_min_temp":-20,"max_pressure":1500,"pressure_basis":"estimated","lubricant":"petroleum-base grease (Parker O Lube)","remarks":[],"sources":["polypak","oring-gaps","eps5370","buerkle","engtools"]},{"compound":"V4266A95","name":"Fluorocarbon","family":"fluorocarbon","colour":"black","hardness":"95 Shore A","rating":"recommended","basis":"maker","o_spring":"fluorocarbon","min_temp":-20,"max_temp":450,"o_spring_min_temp":-20,"max_pressure":1500,"pressure_basis":"estimated","lubricant":"petroleum-base grease (Parker O Lube)","remarks":[],"sources":["polypak","oring-gaps","eps5370","buerkle","engtools"]}],"turned_down":[{"material":"E4207A90 EPR","compound":"E4207A90","reason":"unsuitable in mineral-oil","min_temp":-65,"max_temp":300},{"material":"E4183A80 EPR","compound":"E4183A80","reason":"unsuitable in mineral-oil","min_temp":-65,"max_temp":300},{"material":"N4115A75 Nitrile","compound":"N4115A75","reason":"not described in the catalog, so chosen only by its number","min_temp":-40,"max_temp":250},{"material":"N4180A80 Nitrile","compound":"N4180A80","reason":"not described in the catalog, so chosen only by its number","min_temp":-40,"max_temp":250},{"material":"N4181A85 Nitrile","compound":"N4181A85","reason":"not described in the catalog, so chosen only by its number","min_temp":-40,"max_temp":250},{"material":"N4182A75 Nitrile","compound":"N4182A75","reason":"not described in the catalog, so chosen only by its number","min_temp":-40,"max_temp":250},{"material":"N4263A90 Nitrile","compound":"N4263A90","reason":"not described in the catalog, so chosen only by its number","min_temp":-40,"max_temp":250},{"material":"V4205A75 Fluorocarbon","compound":"V4205A75","reason":"not described in the catalog, so chosen only by its number","min_temp":-20,"max_temp":400},{"material":"E4270A90 EPR","compound":"E4270A90","reason":"unsuitable in mineral-oil","min_temp":-65,"max_temp":300},{"material":"P4617D65 Urethane","compound":"P4617D65","reason":"not described in the catalog, so chosen only by its number","min_temp":-40,"max_temp":200},{"material":"W4650NHH Undescribed compound","compound":"W4650NHH","reason":"no source rates it","min_temp":null,"max_temp":null},{"material":"W4655NHH Undescribed compound","compound":"W4655NHH","reason":"no source rates it","min_temp":null,"max_temp":null}],"checks":[],"gap":null,"ways_out":[],"metric":null,"sources":[{"key":"polypak","citation":"Parker Hannifin: PolyPak seals catalog, inch rod and piston seals"},{"key":"eps5370","citation":"Parker Hannifin: Fluid Power Seal Design Guide, catalog EPS 5370 (engineering section 2014, custom grooves 2007)"},{"key":"policy","citation":"sealpick: The product''s own policy, where the sources are silent"},{"key":"denison","citation":"Parker Hannifin: Denison fluid ratings, MSG30-0004"},{"key":"hp-magazine","citation":"Hydraulics & Pneumatics: Article on high-pressure sealing"}],"catalog_version":"8900716b08fd"}');
INSERT INTO "jobs" VALUES('log splitter','Log splitter',NULL,'2026-12-21T15:02:22+00:00','8900716b08fd','no_fit','bore 85mm, AW 46, 25002750-375',NULL,85000,'{"findings":[{"code":"radial_depth","severity":"fail","message":"The radial depth is 0.2732 in, outside 0.250 to 0.253 in: a 1/4 section seal has lost its squeeze.","position":"piston"},{"code":"shoulder_diameter","severity":"caution","message":"The piston diameter is 3.306 in, outside 3.3435 to 3.3454 in.","position":"piston"},{"code":"large_gap","severity":"caution","message":"The piston extrusion gap can reach 0.0405 in on one side, and pressure ratings hold only to 0.010 in. That is without wear rings.","position":"piston"},{"code":"cold_not_checked","severity":"note","message":"Cold was not checked: no minimum temperature was given.","position":null},{"code":"shop_data","severity":"note","message":"The shop''s own data: P4622A90 is rated 4,000 psi (letter).","position":null},{"code":"not_in_stock","severity":"note","message":"The piston seal 25002750-375 is not on the shelf.","position":"piston"},{"code":"availability","severity":"note","message":"Availability is to be confirmed: the catalog gives size ranges, not tooled sizes.","position":null}],"command":"identify","units":"in","question":[["bore","85mm"],["groove_diameter","2.8"],["groove_length",".42"],["shoulder_diameter","3.306"],["fluid","AW46"],["temp","150"],["pressure","2500"]],"service":{"fluids":[{"name":"AW 46","fluid_class":"mineral-oil","title":"Petroleum (mineral) oil: HL, HM, HV, tractor fluid, MIL-PRF-5606","typed":"AW46","names":["AW 46"],"source":"usage","own":false}],"temp":"150","min_temp":null,"pressure":"2500","speed":null},"seals":[{"position":"piston","style":"deep","quantity":2,"part_number":"25002750-375","section":"0.25","inside_diameter":"2.750","outside_diameter":"3.250","height":"0.375","backup":false,"pip_ring":false,"material":{"compound":"P4615A90","name":"Molythane","family":"urethane","colour":"gray","hardness":"90 Shore A","rating":"recommended","basis":"maker","o_spring":"nitrile","min_temp":-65,"max_temp":200,"o_spring_min_temp":-40,"max_pressure":5000,"pressure_basis":"estimated","lubricant":"petroleum-base grease (Parker O Lube)","remarks":[],"sources":["polypak","hp-magazine"]},"fit":{"diameter":"3.346456692913385826771653543","standard_diameter":"3.250","offset":"0.096456692913385826771653543","percent":"2.967898243488794669897032092","limit_percent":"5"},"gland":{"diameter":{"min":"3.346456692913385826771653543","max":"3.349456692913385826771653543"},"groove_diameter":{"min":"2.843456692913385826771653543","max":"2.846456692913385826771653543"},"shoulder_diameter":{"min":"3.343456692913385826771653543","max":"3.345456692913385826771653543"},"groove_length":{"min":"0.413","max":"0.428"},"chamfer":"0.080","radius":"0.015"},"standard_gland":{"diameter":{"min":"3.250","max":"3.253"},"groove_diameter":{"min":"2.747","max":"2.750"},"shoulder_diameter":{"min":"3.247","max":"3.249"},"groove_length":{"min":"0.413","max":"0.428"},"chamfer":"0.080","radius":"0.015"},"gap":{"min":"0","max":"0.006000000000000000000000000"},"wear_ring":null,"dynamic_finish":{"ra_min":"3","ra_max":"12","rp_ratio":"3","rz_ratio":"8","rz_max":"70","rmr_min":"45","rmr_max":"70"},"static_finish":{"ra_min":null,"ra_max":"32","rp_ratio":null,"rz_ratio":"6","rz_max":null,"rmr_min":null,"rmr_max":null},"alternatives":[{"part_number":"25002750-562","height":"0.5625","backup":false,"groove_length":{"min":"0.618","max":"0.633"},"note":null}],"stock":[]}],"runners_up":[{"compound":"P4622A90","name":"Ultrathane K-24","family":"urethane","colour":"yellow","hardness":"90 Shore A","rating":"recommended","basis":"maker","o_spring":"nitrile","min_temp":-65,"max_temp":225,"o_spring_min_temp":-40,"max_pressure":4000,"pressure_basis":"shop","lubricant":"petroleum-base grease (Parker O Lube)","remarks":["less friction than other urethanes"],"sources":["polypak"]},{"compound":"P4693A90","name":"Dynothane","family":"urethane","colour":"clear","hardness":"90 Shore A","rating":"recommended","basis":"maker","o_spring":"nitrile","min_temp":-65,"max_temp":200,"o_spring_min_temp":-40,"max_pressure":5000,"pressure_basis":"estimated","lubricant":"petroleum-base grease (Parker O Lube)","remarks":["the catalog prints +200 °F beside +107 °C; the lower is used"],"sources":["polypak","hp-magazine"]},{"compound":"P4611A90","name":"Parkerthane","family":"urethane","colour":"white","hardness":"90 Shore A","rating":"recommended","basis":"maker","o_spring":"nitrile","min_temp":-65,"max_temp":200,"o_spring_min_temp":-40,"max_pressure":5000,"pressure_basis":"estimated","lubricant":"petroleum-base grease (Parker O Lube)","remarks":[],"sources":["polypak","hp-magazine"]},{"compound":"Z4651D53","name":"PolyMyte","family":"polymyte","colour":"orange","hardness":"53 Shore D","rating":"recommended","basis":"maker","o_spring":"nitrile","min_temp":-65,"max_temp":250,"o_spring_min_temp":-40,"max_pressure":5000,"pressure_basis":"estimated","lubricant":"petroleum-base grease (Parker O Lube)","remarks":[],"sources":["polypak"]},{"compound":"Z4653D58","name":"FluoroMyte","family":"fluoromyte","colour":"purple","hardness":"58 Shore D","rating":"recommended","basis":"maker","o_spring":"nitrile","min_temp":-65,"max_temp":250,"o_spring_min_temp":-40,"max_pressure":5000,"pressure_basis":"estimated","lubricant":null,"remarks":[],"sources":["polypak"]}],"turned_down":[{"material":"N4121A90 Nitrile","compound":"N4121A90","reason":"needs a back-up above 1,500 psi (estimated)","min_temp":-40,"max_temp":250},{"material":"N4274A85 Nitroxile ELF","compound":"N4274A85","reason":"needs a back-up above 1,250 psi (estimated)","min_temp":-40,"max_temp":250},{"material":"N4257A80 Nitroxile","compound":"N4257A80","reason":"needs a back-up above 1,000 psi (estimated)","min_temp":-40,"max_temp":250},{"material":"V4208A90 Fluorocarbon","compound":"V4208A90","reason":"needs a back-up above 1,500 psi (estimated)","min_temp":-20,"max_temp":400},{"material":"V4266A95 Fluorocarbon","compound":"V4266A95","reason":"needs a back-up above 1,500 psi (estimated)","min_temp":-20,"max_temp":450},{"material":"E4207A90 EPR","compound":"E4207A90","reason":"unsuitable in mineral-oil","min_temp":-65,"max_temp":300},{"material":"E4183A80 EPR","compound":"E4183A80","reason":"unsuitable in mineral-oil","min_temp":-65,"max_temp":300},{"material":"N4115A75 Nitrile","compound":"N4115A75","reason":"not described in the catalog, so chosen only by its number","min_temp":-40,"max_temp":250},{"material":"N4180A80 Nitrile","compound":"N4180A80","reason":"not described in the catalog, so chosen only by its number","min_temp":-40,"max_temp":250},{"material":"N4181A85 Nitrile","compound":"N4181A85","reason":"not described in the catalog, so chosen only by its number","min_temp":-40,"max_temp":250},{"material":"N4182A75 Nitrile","compound":"N4182A75","reason":"not described in the catalog, so chosen only by its number","min_temp":-40,"max_temp":250},{"material":"N4263A90 Nitrile","compound":"N4263A90","reason":"not described in the catalog, so chosen only by its number","min_temp":-40,"max_temp":250},{"material":"V4205A75 Fluorocarbon","compound":"V4205A75","reason":"not described in the catalog, so chosen only by its number","min_temp":-20,"max_temp":400},{"material":"E4270A90 EPR","compound":"E4270A90","reason":"unsuitable in mineral-oil","min_temp":-65,"max_temp":300},{"material":"P4617D65 Urethane","compound":"P4617D65","reason":"not described in the catalog, so chosen only by its number","min_temp":-40,"max_temp":200},{"material":"W4650NHH Undescribed compound","compound":"W4650NHH","reason":"no source rates it","min_temp":null,"max_temp":null},{"material":"W4655NHH Undescribed compound","compound":"W4655NHH","reason":"no source rates it","min_temp":null,"max_temp":null}],"checks":[{"name":"diameter","measured":"3.346456692913385826771653543","limits":{"min":"3.250","max":"3.253"},"severity":"note"},{"name":"radial_depth","measured":"0.2732283464566929133858267715","limits":{"min":"0.250","max":"0.253"},"severity":"fail"},{"name":"groove_diameter","measured":"2.8","limits":{"min":"2.843456692913385826771653543","max":"2.846456692913385826771653543"},"severity":"fail"},{"name":"groove_length","measured":"0.42","limits":{"min":"0.413","max":"0.428"},"severity":null},{"name":"shoulder_diameter","measured":"3.306","limits":{"min":"3.343456692913385826771653543","max":"3.345456692913385826771653543"},"severity":"caution"}],"gap":{"min":"0","max":"0.040456692913385826771653543"},"ways_out":[{"code":"new_part","title":"Make a new piston","seal":{"position":"piston","style":"deep","quantity":2,"part_number":"25002750-375","section":"0.25","inside_diameter":"2.750","outside_diameter":"3.250","height":"0.375","backup":false,"pip_ring":false,"material":{"compound":"P4615A90","name":"Molythane","family":"urethane","colour":"gray","hardness":"90 Shore A","rating":"recommended","basis":"maker","o_spring":"nitrile","min_temp":-65,"max_temp":200,"o_spring_min_temp":-40,"max_pressure":5000,"pressure_basis":"estimated","lubricant":"petroleum-base grease (Parker O Lube)","remarks":[],"sources":["polypak","hp-magazine"]},"fit":{"diameter":"3.346456692913385826771653543","standard_diameter":"3.250","offset":"0.096456692913385826771653543","percent":"2.967898243488794669897032092","limit_percent":"5"},"gland":{"diameter":{"min":"3.346456692913385826771653543","max":"3.349456692913385826771653543"},"groove_diameter":{"min":"2.843456692913385826771653543","max":"2.846456692913385826771653543"},"shoulder_diameter":{"min":"3.343456692913385826771653543","max":"3.345456692913385826771653543"},"groove_length":{"min":"0.413","max":"0.428"},"chamfer":"0.080","radius":"0.015"},"standard_gland":{"diameter":{"min":"3.250","max":"3.253"},"groove_diameter":{"min":"2.747","max":"2.750"},"shoulder_diameter":{"min":"3.247","max":"3.249"},"groove_length":{"min":"0.413","max":"0.428"},"chamfer":"0.080","radius":"0.015"},"gap":{"min":"0","max":"0.006000000000000000000000000"},"wear_ring":null,"dynamic_finish":{"ra_min":"3","ra_max":"12","rp_ratio":"3","rz_ratio":"8","rz_max":"70","rmr_min":"45","rmr_max":"70"},"static_finish":{"ra_min":null,"ra_max":"32","rp_ratio":null,"rz_ratio":"6","rz_max":null,"rmr_min":null,"rmr_max":null},"alternatives":[{"part_number":"25002750-562","height":"0.5625","backup":false,"groove_length":{"min":"0.618","max":"0.633"},"note":null}],"stock":[]},"notes":["The piston seal is too small to snap into a closed groove, so the gland must open. A 3/16 section would snap in."]},{"code":"recut","title":"Re-cut the old piston for a 5/16 section","seal":{"position":"piston","style":"deep","quantity":2,"part_number":"31202625-500","section":"0.3125","inside_diameter":"2.6250","outside_diameter":"3.2500","height":"0.5","backup":false,"pip_ring":false,"material":{"compound":"P4615A90","name":"Molythane","family":"urethane","colour":"gray","hardness":"90 Shore A","rating":"recommended","basis":"maker","o_spring":"nitrile","min_temp":-65,"max_temp":200,"o_spring_min_temp":-40,"max_pressure":5000,"pressure_basis":"estimated","lubricant":"petroleum-base grease (Parker O Lube)","remarks":[],"sources":["polypak","hp-magazine"]},"fit":{"diameter":"3.346456692913385826771653543","standard_diameter":"3.250","offset":"0.096456692913385826771653543","percent":"2.967898243488794669897032092","limit_percent":"5"},"gland":{"diameter":{"min":"3.346456692913385826771653543","max":"3.349456692913385826771653543"},"groove_diameter":{"min":"2.718456692913385826771653543","max":"2.722456692913385826771653543"},"shoulder_diameter":{"min":"3.306","max":"3.306"},"groove_length":{"min":"0.550","max":"0.565"},"chamfer":"0.085","radius":"0.015"},"standard_gland":{"diameter":{"min":"3.250","max":"3.253"},"groove_diameter":{"min":"2.622","max":"2.626"},"shoulder_diameter":{"min":"3.246","max":"3.248"},"groove_length":{"min":"0.550","max":"0.565"},"chamfer":"0.085","radius":"0.015"},"gap":{"min":"0","max":"0.043456692913385826771653543"},"wear_ring":null,"dynamic_finish":{"ra_min":"3","ra_max":"12","rp_ratio":"3","rz_ratio":"8","rz_max":"70","rmr_min":"45","rmr_max":"70"},"static_finish":{"ra_min":null,"ra_max":"32","rp_ratio":null,"rz_ratio":"6","rz_max":null,"rmr_min":null,"rmr_max":null},"alternatives":[{"part_number":"31202625-625","height":"0.625","backup":false,"groove_length":{"min":"0.688","max":"0.703"},"note":null},{"part_number":"31202625-500","height":"0.5","backup":true,"groove_length":{"min":"0.8932","max":"0.9082"},"note":null}],"stock":[]},"notes":["Check the wall that is left under and beside each groove before you cut.","The piston seal is too small to snap into a closed groove, so the gland must open. A 3/16 section would snap in.","The piston extrusion gap can reach 0.0435 in on one side, and pressure ratings hold only to 0.010 in. Add wear rings and a back-up, unless the maker confirms this gap."]},{"code":"wear_rings","title":"Re-cut the old piston for a 5/16 section, wear rings and a back-up","seal":{"position":"piston","style":"deep","quantity":2,"part_number":"31202625-500","section":"0.3125","inside_diameter":"2.6250","outside_diameter":"3.2500","height":"0.5","backup":true,"pip_ring":false,"material":{"compound":"P4615A90","name":"Molythane","family":"urethane","colour":"gray","hardness":"90 Shore A","rating":"recommended","basis":"maker","o_spring":"nitrile","min_temp":-65,"max_temp":200,"o_spring_min_temp":-40,"max_pressure":5000,"pressure_basis":"estimated","lubricant":"petroleum-base grease (Parker O Lube)","remarks":[],"sources":["polypak","hp-magazine"]},"fit":{"diameter":"3.346456692913385826771653543","standard_diameter":"3.250","offset":"0.096456692913385826771653543","percent":"2.967898243488794669897032092","limit_percent":"5"},"gland":{"diameter":{"min":"3.346456692913385826771653543","max":"3.349456692913385826771653543"},"groove_diameter":{"min":"2.718456692913385826771653543","max":"2.722456692913385826771653543"},"shoulder_diameter":{"min":"3.306","max":"3.306"},"groove_length":{"min":"0.8932","max":"0.9082"},"chamfer":"0.085","radius":"0.015"},"standard_gland":{"diameter":{"min":"3.250","max":"3.253"},"groove_diameter":{"min":"2.622","max":"2.626"},"shoulder_diameter":{"min":"3.246","max":"3.248"},"groove_length":{"min":"0.8932","max":"0.9082"},"chamfer":"0.085","radius":"0.015"},"gap":{"min":"0.0137283464566929133858267715","max":"0.0297283464566929133858267715"},"wear_ring":{"code":"WR","thickness":{"min":"0.120","max":"0.125"},"width":"0.5","groove_diameter":{"min":"3.093456692913385826771653543","max":"3.095456692913385826771653543"},"groove_length":{"min":"0.510","max":"0.520"},"radius":"0.015"},"dynamic_finish":{"ra_min":"3","ra_max":"12","rp_ratio":"3","rz_ratio":"8","rz_max":"70","rmr_min":"45","rmr_max":"70"},"static_finish":{"ra_min":null,"ra_max":"32","rp_ratio":null,"rz_ratio":"6","rz_max":null,"rmr_min":null,"rmr_max":null},"alternatives":[{"part_number":"31202625-625","height":"0.625","backup":true,"groove_length":{"min":"1.0312","max":"1.0462"},"note":null}],"stock":[]},"notes":["The rings centre the part and the back-up bridges the gap; only the right groove depth restores the squeeze. Choose the rings'' number and width for the side load (`sealpick wear-ring`).","Check the wall that is left under and beside each groove before you cut.","The back-up is wetted too and no source rates it: its compound must suit the fluid and temperature.","The piston seal is too small to snap into a closed groove, so the gland must open. A 3/16 section would snap in.","The piston extrusion gap can reach 0.0297 in on one side, and pressure ratings hold only to 0.010 in. Have the maker confirm the back-up for this gap."]}],"metric":null,"sources":[{"key":"polypak","citation":"Parker Hannifin: PolyPak seals catalog, inch rod and piston seals"},{"key":"eps5370","citation":"Parker Hannifin: Fluid Power Seal Design Guide, catalog EPS 5370 (engineering section 2014, custom grooves 2007)"},{"key":"policy","citation":"sealpick: The product''s own policy, where the sources are silent"},{"key":"usage","citation":"Generic name in common use; classed by what the name says"},{"key":"hp-magazine","citation":"Hydraulics & Pneumatics: Article on high-pressure sealing"},{"key":"hps","citation":"HPS Inc.: Rod wear ring gland calculation sheet"},{"key":"guide-gaps","citation":"publisher not named in the excerpt: Calculation of Rod and Piston Extrusion Gap Values"}],"catalog_version":"8900716b08fd"}');
INSERT INTO "jobs" VALUES('metric','Metric',NULL,'2026-12-21T15:02:23+00:00','8900716b08fd','no_fit','rod 50mm',50000,NULL,'{"findings":[{"code":"metric_groove","severity":"fail","message":"This is a metric groove: 50 x 60 mm (5 mm section), in a groove 9 mm long. Order a metric seal of that size; no inch seal fits it.","position":"rod"},{"code":"in_stock","severity":"note","message":"On the shelf in that size: S-3 (urethane; 7 in stock; bin M1).","position":"rod"}],"command":"identify","units":"in","question":[["rod","50mm"],["groove_diameter","60mm"],["groove_length","9mm"]],"service":{"fluids":[],"temp":null,"min_temp":null,"pressure":null,"speed":null},"seals":[],"runners_up":[],"turned_down":[],"checks":[],"gap":null,"ways_out":[],"metric":{"position":"rod","inside_mm":"50","outside_mm":"60","section_mm":"5","length_mm":"9.0"},"sources":[{"key":"polypak","citation":"Parker Hannifin: PolyPak seals catalog, inch rod and piston seals"},{"key":"eps5370","citation":"Parker Hannifin: Fluid Power Seal Design Guide, catalog EPS 5370 (engineering section 2014, custom grooves 2007)"},{"key":"policy","citation":"sealpick: The product''s own policy, where the sources are silent"}],"catalog_version":"8900716b08fd"}');
INSERT INTO "jobs" VALUES('пресс 2','Пресс 2','ring, and a "back-up"','2026-12-21T15:02:24+00:00','8900716b08fd','caution','rod 63.5, Zorbo, 25002500-375B',63500,NULL,'{"findings":[{"code":"needs_backup","severity":"caution","message":"The pressure is over the 344.7 bar (estimated) of Z4651D53, so a back-up is added and the groove is longer. The maker must confirm it.","position":null},{"code":"large_gap","severity":"caution","message":"The rod extrusion gap can reach 0.533 mm on one side, and pressure ratings hold only to 0.254 mm. Have the maker confirm the back-up for this gap.","position":"rod"},{"code":"cold_not_checked","severity":"note","message":"Cold was not checked: no minimum temperature was given.","position":null},{"code":"shop_data","severity":"note","message":"The shop''s own data: Zorbo is water (sheet).","position":null},{"code":"shop_data","severity":"note","message":"The shop''s own data: urethane is conditional in Zorbo (test).","position":null},{"code":"shop_data","severity":"note","message":"The shop''s own data: P4622A90 is rated 275.8 bar (letter).","position":null},{"code":"without_backup","severity":"note","message":"No compound that qualifies holds this pressure without a back-up.","position":null},{"code":"backup_wetted","severity":"note","message":"The back-up is wetted too and no source rates it: its compound must suit the fluid and temperature.","position":"rod"},{"code":"snap_in","severity":"note","message":"The rod seal is too small to snap into a closed groove, so the gland must open. A 3/16 section would snap in.","position":"rod"},{"code":"small_gap","severity":"note","message":"The least radial gap at the rod is 0.127 mm. That meets Parker''s minimum; a second source wants 0.15 mm.","position":"rod"},{"code":"in_stock","severity":"note","message":"The rod seal 25002500-375B is on the shelf: 25002500-375B (urethane; 12 in stock; bin A1).","position":"rod"},{"code":"ring_width","severity":"note","message":"The wear ring is taken as 12.700 mm wide. Choose its width for the side load, with --ring-width.","position":null}],"command":"select","units":"mm","question":[["rod","63.5"],["units","mm"],["fluid","Zorbo"],["temp","40"],["pressure","450"],["wear_ring","WR"]],"service":{"fluids":[{"name":"Zorbo","fluid_class":"water","title":"Water","typed":"Zorbo","names":["Zorbo"],"source":"sheet","own":true}],"temp":"104","min_temp":null,"pressure":"6526.698197859414681940846260","speed":null},"seals":[{"position":"rod","style":"b","quantity":1,"part_number":"25002500-375B","section":"0.25","inside_diameter":"2.500","outside_diameter":"3.000","height":"0.375","backup":true,"pip_ring":false,"material":{"compound":"Z4651D53","name":"PolyMyte","family":"polymyte","colour":"orange","hardness":"53 Shore D","rating":"recommended","basis":"chart","o_spring":"nitrile","min_temp":-65,"max_temp":180,"o_spring_min_temp":-40,"max_pressure":5000,"pressure_basis":"estimated","lubricant":"silicone grease or oil (Parker Super O Lube)","remarks":[],"sources":["polypak","buerkle","engtools","molded"]},"fit":{"diameter":"2.5","standard_diameter":"2.500","offset":"0","percent":"0","limit_percent":"2"},"gland":{"diameter":{"min":"2.498","max":"2.500"},"groove_diameter":{"min":"3.000","max":"3.003"},"shoulder_diameter":{"min":"2.523","max":"2.525"},"groove_length":{"min":"0.6880","max":"0.7030"},"chamfer":"0.080","radius":"0.015"},"standard_gland":{"diameter":{"min":"2.498","max":"2.500"},"groove_diameter":{"min":"3.000","max":"3.003"},"shoulder_diameter":{"min":"2.501","max":"2.504"},"groove_length":{"min":"0.6880","max":"0.7030"},"chamfer":"0.080","radius":"0.015"},"gap":{"min":"0.005","max":"0.021"},"wear_ring":{"code":"WR","thickness":{"min":"0.120","max":"0.125"},"width":"0.5","groove_diameter":{"min":"2.751","max":"2.753"},"groove_length":{"min":"0.510","max":"0.520"},"radius":"0.015"},"dynamic_finish":{"ra_min":"3","ra_max":"12","rp_ratio":"3","rz_ratio":"8","rz_max":"70","rmr_min":"45","rmr_max":"70"},"static_finish":{"ra_min":null,"ra_max":"32","rp_ratio":null,"rz_ratio":"6","rz_max":null,"rmr_min":null,"rmr_max":null},"alternatives":[{"part_number":"25002500-562B","height":"0.5625","backup":true,"groove_length":{"min":"0.8930","max":"0.9080"},"note":null}],"stock":[{"sku":"25002500-375B","description":"Type B urethane","inside_diameter":"2.5","outside_diameter":"3.00","height":"0.375","metric":false,"style":"b","compound":null,"family":"urethane","material":null,"quantity":12,"price":null,"bin":"A1"}]}],"runners_up":[{"compound":"N4121A90","name":"Nitrile","family":"nitrile","colour":"black","hardness":"90 Shore A","rating":"recommended","basis":"chart","o_spring":"nitrile","min_temp":-40,"max_temp":180,"o_spring_min_temp":-40,"max_pressure":1500,"pressure_basis":"estimated","lubricant":"silicone grease or oil (Parker Super O Lube)","remarks":[],"sources":["polypak","oring-gaps","eps5370","buerkle","engtools","molded"]},{"compound":"N4274A85","name":"Nitroxile ELF","family":"nitroxile","colour":"black","hardness":"85 Shore A","rating":"recommended","basis":"chart","o_spring":"nitrile","min_temp":-40,"max_temp":180,"o_spring_min_temp":-40,"max_pressure":1250,"pressure_basis":"estimated","lubricant":"silicone grease or oil (Parker Super O Lube)","remarks":["Nitroxile in Zorbo: the limit follows plain nitrile","for very low friction"],"sources":["polypak","oring-gaps","eps5370","engtools","buerkle","molded"]},{"compound":"N4257A80","name":"Nitroxile","family":"nitroxile","colour":"black","hardness":"80 Shore A","rating":"recommended","basis":"chart","o_spring":"nitrile","min_temp":-40,"max_temp":180,"o_spring_min_temp":-40,"max_pressure":1000,"pressure_basis":"estimated","lubricant":"silicone grease or oil (Parker Super O Lube)","remarks":["Nitroxile in Zorbo: the limit follows plain nitrile","internally lubricated"],"sources":["polypak","oring-gaps","eps5370","engtools","buerkle","molded"]},{"compound":"E4207A90","name":"EPR","family":"epr","colour":"black","hardness":"90 Shore A","rating":"recommended","basis":"chart","o_spring":"epr","min_temp":-65,"max_temp":300,"o_spring_min_temp":-65,"max_pressure":1500,"pressure_basis":"estimated","lubricant":"silicone grease or oil (Parker Super O Lube)","remarks":["the catalog also gives this number to a 600 °F geothermal compound; that figure is not used"],"sources":["polypak","oring-gaps","eps5370","buerkle","engtools","molded"]},{"compound":"E4183A80","name":"EPR","family":"epr","colour":"black","hardness":"80 Shore A","rating":"recommended","basis":"chart","o_spring":"epr","min_temp":-65,"max_temp":300,"o_spring_min_temp":-65,"max_pressure":1000,"pressure_basis":"estimated","lubricant":"silicone grease or oil (Parker Super O Lube)","remarks":[],"sources":["polypak","oring-gaps","eps5370","buerkle","engtools","molded"]},{"compound":"P4615A90","name":"Molythane","family":"urethane","colour":"gray","hardness":"90 Shore A","rating":"conditional","basis":"shop","o_spring":"nitrile","min_temp":-65,"max_temp":120,"o_spring_min_temp":-40,"max_pressure":5000,"pressure_basis":"estimated","lubricant":"silicone grease or oil (Parker Super O Lube)","remarks":["urethane in Zorbo: the shop''s own rating: test"],"sources":["polypak","hp-magazine","buerkle","engtools","molded"]},{"compound":"P4622A90","name":"Ultrathane K-24","family":"urethane","colour":"yellow","hardness":"90 Shore A","rating":"conditional","basis":"shop","o_spring":"nitrile","min_temp":-65,"max_temp":120,"o_spring_min_temp":-40,"max_pressure":4000,"pressure_basis":"shop","lubricant":"silicone grease or oil (Parker Super O Lube)","remarks":["urethane in Zorbo: the shop''s own rating: test","less friction than other urethanes"],"sources":["polypak","buerkle","engtools","molded"]},{"compound":"P4693A90","name":"Dynothane","family":"urethane","colour":"clear","hardness":"90 Shore A","rating":"conditional","basis":"shop","o_spring":"nitrile","min_temp":-65,"max_temp":120,"o_spring_min_temp":-40,"max_pressure":5000,"pressure_basis":"estimated","lubricant":"silicone grease or oil (Parker Super O Lube)","remarks":["urethane in Zorbo: the shop''s own rating: test","the catalog prints +200 °F beside +107 °C; the lower is used"],"sources":["polypak","hp-magazine","buerkle","engtools","molded"]},{"compound":"P4611A90","name":"Parkerthane","family":"urethane","colour":"white","hardness":"90 Shore A","rating":"conditional","basis":"shop","o_spring":"nitrile","min_temp":-65,"max_temp":120,"o_spring_min_temp":-40,"max_pressure":5000,"pressure_basis":"estimated","lubricant":"silicone grease or oil (Parker Super O Lube)","remarks":["urethane in Zorbo: the shop''s own rating: test"],"sources":["polypak","hp-magazine","buerkle","engtools","molded"]},{"compound":"V4208A90","name":"Fluorocarbon","family":"fluorocarbon","colour":"black","hardness":"90 Shore A","rating":"conditional","basis":"chart","o_spring":"fluorocarbon","min_temp":-20,"max_temp":180,"o_spring_min_temp":-20,"max_pressure":1500,"pressure_basis":"estimated","lubricant":"silicone grease or oil (Parker Super O Lube)","remarks":[],"sources":["polypak","oring-gaps","eps5370","buerkle","engtools"]},{"compound":"V4266A95","name":"Fluorocarbon","family":"fluorocarbon","colour":"black","hardness":"95 Shore A","rating":"conditional","basis":"chart","o_spring":"fluorocarbon","min_temp":-20,"max_temp":180,"o_spring_min_temp":-20,"max_pressure":1500,"pressure_basis":"estimated","lubricant":"silicone grease or oil (Parker Super O Lube)","remarks":[],"sources":["polypak","oring-gaps","eps5370","buerkle","engtools"]}],"turned_down":[{"material":"Z4653D58 FluoroMyte","compound":"Z4653D58","reason":"not known in Zorbo","min_temp":-65,"max_temp":300},{"material":"N4115A75 Nitrile","compound":"N4115A75","reason":"not described in the catalog, so chosen only by its number","min_temp":-40,"max_temp":180},{"material":"N4180A80 Nitrile","compound":"N4180A80","reason":"not described in the catalog, so chosen only by its number","min_temp":-40,"max_temp":180},{"material":"N4181A85 Nitrile","compound":"N4181A85","reason":"not described in the catalog, so chosen only by its number","min_temp":-40,"max_temp":180},{"material":"N4182A75 Nitrile","compound":"N4182A75","reason":"not described in the catalog, so chosen only by its number","min_temp":-40,"max_temp":180},{"material":"N4263A90 Nitrile","compound":"N4263A90","reason":"not described in the catalog, so chosen only by its number","min_temp":-40,"max_temp":180},{"material":"V4205A75 Fluorocarbon","compound":"V4205A75","reason":"not described in the catalog, so chosen only by its number","min_temp":-20,"max_temp":180},{"material":"E4270A90 EPR","compound":"E4270A90","reason":"not described in the catalog, so chosen only by its number","min_temp":-65,"max_temp":300},{"material":"P4617D65 Urethane","compound":"P4617D65","reason":"not described in the catalog, so chosen only by its number","min_temp":-40,"max_temp":120},{"material":"W4650NHH Undescribed compound","compound":"W4650NHH","reason":"no source rates it","min_temp":null,"max_temp":null},{"material":"W4655NHH Undescribed compound","compound":"W4655NHH","reason":"no source rates it","min_temp":null,"max_temp":null}],"checks":[],"gap":null,"ways_out":[],"metric":null,"sources":[{"key":"polypak","citation":"Parker Hannifin: PolyPak seals catalog, inch rod and piston seals"},{"key":"eps5370","citation":"Parker Hannifin: Fluid Power Seal Design Guide, catalog EPS 5370 (engineering section 2014, custom grooves 2007)"},{"key":"policy","citation":"sealpick: The product''s own policy, where the sources are silent"},{"key":"buerkle","citation":"Buerkle GmbH: Chemical resistance list (2024)"},{"key":"engtools","citation":"publisher not named: Elastomer compatibility chart in engtools"},{"key":"molded","citation":"Molded Dimensions: Chemical resistance properties"},{"key":"hps","citation":"HPS Inc.: Rod wear ring gland calculation sheet"},{"key":"guide-gaps","citation":"publisher not named in the excerpt: Calculation of Rod and Piston Extrusion Gap Values"}],"catalog_version":"8900716b08fd"}');
CREATE TABLE lubricants (
	id INTEGER NOT NULL, 
	name VARCHAR NOT NULL, 
	min_temp_f INTEGER NOT NULL, 
	max_temp_f INTEGER NOT NULL, 
	families VARCHAR NOT NULL, 
	fluid_classes VARCHAR, 
	use VARCHAR NOT NULL, 
	source VARCHAR NOT NULL, 
	PRIMARY KEY (id)
);
INSERT INTO "lubricants" VALUES(1,'petroleum-base grease (Parker O Lube)',-20,180,'urethane polymyte nitroxile nitrile fluorocarbon','mineral-oil atf synthetic-hydrocarbon gasoline distillate-fuel','hydrocarbon fluids; air under 200 psi','eps5370');
INSERT INTO "lubricants" VALUES(2,'silicone grease or oil (Parker Super O Lube)',-65,400,'urethane polymyte nitroxile nitrile epr fluorocarbon','any','general purpose; high-pressure air','eps5370');
INSERT INTO "lubricants" VALUES(3,'barium grease',-20,300,'urethane polymyte nitroxile nitrile fluorocarbon','air','air under 200 psi','eps5370');
INSERT INTO "lubricants" VALUES(4,'fluorocarbon fluid',-65,400,'epr',NULL,'oxygen service','eps5370');
CREATE TABLE metric_sizes (
	id INTEGER NOT NULL, 
	position VARCHAR NOT NULL, 
	millimetres INTEGER NOT NULL, 
	source VARCHAR NOT NULL, 
	PRIMARY KEY (id)
);
INSERT INTO "metric_sizes" VALUES(1,'piston',8,'iso3320');
INSERT INTO "metric_sizes" VALUES(2,'piston',10,'iso3320');
INSERT INTO "metric_sizes" VALUES(3,'piston',12,'iso3320');
INSERT INTO "metric_sizes" VALUES(4,'piston',16,'iso3320');
INSERT INTO "metric_sizes" VALUES(5,'piston',20,'iso3320');
INSERT INTO "metric_sizes" VALUES(6,'piston',25,'iso3320');
INSERT INTO "metric_sizes" VALUES(7,'piston',32,'iso3320');
INSERT INTO "metric_sizes" VALUES(8,'piston',40,'iso3320');
INSERT INTO "metric_sizes" VALUES(9,'piston',50,'iso3320');
INSERT INTO "metric_sizes" VALUES(10,'piston',63,'iso3320');
INSERT INTO "metric_sizes" VALUES(11,'piston',80,'iso3320');
INSERT INTO "metric_sizes" VALUES(12,'piston',90,'iso3320');
INSERT INTO "metric_sizes" VALUES(13,'piston',100,'iso3320');
INSERT INTO "metric_sizes" VALUES(14,'piston',110,'iso3320');
INSERT INTO "metric_sizes" VALUES(15,'piston',125,'iso3320');
INSERT INTO "metric_sizes" VALUES(16,'piston',140,'iso3320');
INSERT INTO "metric_sizes" VALUES(17,'piston',160,'iso3320');
INSERT INTO "metric_sizes" VALUES(18,'piston',180,'iso3320');
INSERT INTO "metric_sizes" VALUES(19,'piston',200,'iso3320');
INSERT INTO "metric_sizes" VALUES(20,'piston',220,'iso3320');
INSERT INTO "metric_sizes" VALUES(21,'piston',250,'iso3320');
INSERT INTO "metric_sizes" VALUES(22,'piston',280,'iso3320');
INSERT INTO "metric_sizes" VALUES(23,'piston',320,'iso3320');
INSERT INTO "metric_sizes" VALUES(24,'piston',360,'iso3320');
INSERT INTO "metric_sizes" VALUES(25,'piston',400,'iso3320');
INSERT INTO "metric_sizes" VALUES(26,'piston',450,'iso3320');
INSERT INTO "metric_sizes" VALUES(27,'piston',500,'iso3320');
INSERT INTO "metric_sizes" VALUES(28,'rod',4,'iso3320');
INSERT INTO "metric_sizes" VALUES(29,'rod',5,'iso3320');
INSERT INTO "metric_sizes" VALUES(30,'rod',6,'iso3320');
INSERT INTO "metric_sizes" VALUES(31,'rod',8,'iso3320');
INSERT INTO "metric_sizes" VALUES(32,'rod',10,'iso3320');
INSERT INTO "metric_sizes" VALUES(33,'rod',12,'iso3320');
INSERT INTO "metric_sizes" VALUES(34,'rod',14,'iso3320');
INSERT INTO "metric_sizes" VALUES(35,'rod',16,'iso3320');
INSERT INTO "metric_sizes" VALUES(36,'rod',18,'iso3320');
INSERT INTO "metric_sizes" VALUES(37,'rod',20,'iso3320');
INSERT INTO "metric_sizes" VALUES(38,'rod',22,'iso3320');
INSERT INTO "metric_sizes" VALUES(39,'rod',25,'iso3320');
INSERT INTO "metric_sizes" VALUES(40,'rod',28,'iso3320');
INSERT INTO "metric_sizes" VALUES(41,'rod',32,'iso3320');
INSERT INTO "metric_sizes" VALUES(42,'rod',36,'iso3320');
INSERT INTO "metric_sizes" VALUES(43,'rod',40,'iso3320');
INSERT INTO "metric_sizes" VALUES(44,'rod',45,'iso3320');
INSERT INTO "metric_sizes" VALUES(45,'rod',50,'iso3320');
INSERT INTO "metric_sizes" VALUES(46,'rod',56,'iso3320');
INSERT INTO "metric_sizes" VALUES(47,'rod',63,'iso3320');
INSERT INTO "metric_sizes" VALUES(48,'rod',70,'iso3320');
INSERT INTO "metric_sizes" VALUES(49,'rod',80,'iso3320');
INSERT INTO "metric_sizes" VALUES(50,'rod',90,'iso3320');
INSERT INTO "metric_sizes" VALUES(51,'rod',100,'iso3320');
INSERT INTO "metric_sizes" VALUES(52,'rod',110,'iso3320');
INSERT INTO "metric_sizes" VALUES(53,'rod',125,'iso3320');
INSERT INTO "metric_sizes" VALUES(54,'rod',140,'iso3320');
INSERT INTO "metric_sizes" VALUES(55,'rod',160,'iso3320');
INSERT INTO "metric_sizes" VALUES(56,'rod',180,'iso3320');
INSERT INTO "metric_sizes" VALUES(57,'rod',200,'iso3320');
INSERT INTO "metric_sizes" VALUES(58,'rod',220,'iso3320');
INSERT INTO "metric_sizes" VALUES(59,'rod',250,'iso3320');
INSERT INTO "metric_sizes" VALUES(60,'rod',280,'iso3320');
INSERT INTO "metric_sizes" VALUES(61,'rod',320,'iso3320');
INSERT INTO "metric_sizes" VALUES(62,'rod',360,'iso3320');
CREATE TABLE own_fluids (
	name VARCHAR NOT NULL, 
	fluid_class VARCHAR NOT NULL, 
	source VARCHAR NOT NULL, 
	PRIMARY KEY (name)
);
INSERT INTO "own_fluids" VALUES('Zorbo','water','sheet');
CREATE TABLE own_pressures (
	compound VARCHAR NOT NULL, 
	max_psi INTEGER NOT NULL, 
	source VARCHAR NOT NULL, 
	PRIMARY KEY (compound)
);
INSERT INTO "own_pressures" VALUES('P4622A90',4000,'letter');
CREATE TABLE own_ratings (
	material VARCHAR NOT NULL, 
	fluid VARCHAR NOT NULL, 
	rating VARCHAR NOT NULL, 
	max_temp_f INTEGER, 
	source VARCHAR NOT NULL, 
	PRIMARY KEY (material, fluid)
);
INSERT INTO "own_ratings" VALUES('urethane','Zorbo','conditional',120,'test');
CREATE TABLE ratings (
	id INTEGER NOT NULL, 
	fluid_class VARCHAR NOT NULL, 
	family VARCHAR NOT NULL, 
	rating VARCHAR NOT NULL, 
	max_temp_f INTEGER, 
	basis VARCHAR NOT NULL, 
	note VARCHAR, 
	source VARCHAR, 
	PRIMARY KEY (id)
);
INSERT INTO "ratings" VALUES(1,'mineral-oil','urethane','recommended',NULL,'maker',NULL,'polypak');
INSERT INTO "ratings" VALUES(2,'mineral-oil','polymyte','recommended',NULL,'maker',NULL,'polypak');
INSERT INTO "ratings" VALUES(3,'mineral-oil','fluoromyte','recommended',NULL,'maker',NULL,'polypak');
INSERT INTO "ratings" VALUES(4,'mineral-oil','nitrile','recommended',NULL,'maker',NULL,'polypak');
INSERT INTO "ratings" VALUES(5,'mineral-oil','nitroxile','recommended',NULL,'maker',NULL,'polypak');
INSERT INTO "ratings" VALUES(6,'mineral-oil','epr','unsuitable',NULL,'maker',NULL,'polypak');
INSERT INTO "ratings" VALUES(7,'mineral-oil','fluorocarbon','recommended',NULL,'maker',NULL,'polypak buerkle engtools');
INSERT INTO "ratings" VALUES(8,'atf','urethane','conditional',NULL,'inferred','rated for petroleum oil; no source rates it in this fluid','polypak');
INSERT INTO "ratings" VALUES(9,'atf','polymyte','conditional',NULL,'inferred','rated for petroleum oil; no source rates it in this fluid','polypak');
INSERT INTO "ratings" VALUES(10,'atf','fluoromyte','conditional',NULL,'inferred','rated for petroleum oil; no source rates it in this fluid','polypak');
INSERT INTO "ratings" VALUES(11,'atf','nitrile','recommended',NULL,'chart',NULL,'engtools polypak');
INSERT INTO "ratings" VALUES(12,'atf','nitroxile','conditional',NULL,'inferred','follows plain nitrile','engtools');
INSERT INTO "ratings" VALUES(13,'atf','epr','unsuitable',NULL,'chart',NULL,'engtools');
INSERT INTO "ratings" VALUES(14,'atf','fluorocarbon','recommended',NULL,'chart',NULL,'engtools polypak');
INSERT INTO "ratings" VALUES(15,'synthetic-hydrocarbon','urethane','conditional',NULL,'inferred','rated for petroleum oil; no source rates it in this fluid','polypak');
INSERT INTO "ratings" VALUES(16,'synthetic-hydrocarbon','polymyte','conditional',NULL,'inferred','rated for petroleum oil; no source rates it in this fluid','polypak');
INSERT INTO "ratings" VALUES(17,'synthetic-hydrocarbon','fluoromyte','conditional',NULL,'inferred','rated for petroleum oil; no source rates it in this fluid','polypak');
INSERT INTO "ratings" VALUES(18,'synthetic-hydrocarbon','nitrile','conditional',NULL,'inferred','rated for petroleum oil; no source rates it in this fluid','polypak');
INSERT INTO "ratings" VALUES(19,'synthetic-hydrocarbon','nitroxile','conditional',NULL,'inferred','rated for petroleum oil; no source rates it in this fluid','polypak');
INSERT INTO "ratings" VALUES(20,'synthetic-hydrocarbon','epr','unsuitable',NULL,'inferred','a hydrocarbon oil','polypak');
INSERT INTO "ratings" VALUES(21,'synthetic-hydrocarbon','fluorocarbon','conditional',NULL,'inferred','rated for petroleum oil; no source rates it in this fluid','polypak');
INSERT INTO "ratings" VALUES(22,'high-water','urethane','recommended',140,'maker',NULL,'polypak');
INSERT INTO "ratings" VALUES(23,'high-water','polymyte','recommended',180,'maker',NULL,'polypak');
INSERT INTO "ratings" VALUES(24,'high-water','fluoromyte','unknown',NULL,'none',NULL,NULL);
INSERT INTO "ratings" VALUES(25,'high-water','nitrile','recommended',180,'chart','takes its limit in water','buerkle polypak');
INSERT INTO "ratings" VALUES(26,'high-water','nitroxile','recommended',180,'maker','takes its limit in water','polypak');
INSERT INTO "ratings" VALUES(27,'high-water','epr','unsuitable',NULL,'chart',NULL,'buerkle');
INSERT INTO "ratings" VALUES(28,'high-water','fluorocarbon','conditional',180,'maker','covered only by ''most hydraulic fluids''; takes its limit in water','polypak');
INSERT INTO "ratings" VALUES(29,'water-in-oil','urethane','conditional',140,'inferred','takes the limit for water','polypak');
INSERT INTO "ratings" VALUES(30,'water-in-oil','polymyte','conditional',180,'inferred','takes the limit for water-based fluids','polypak');
INSERT INTO "ratings" VALUES(31,'water-in-oil','fluoromyte','unknown',NULL,'none',NULL,NULL);
INSERT INTO "ratings" VALUES(32,'water-in-oil','nitrile','recommended',180,'maker','takes its limit in water','polypak buerkle');
INSERT INTO "ratings" VALUES(33,'water-in-oil','nitroxile','recommended',180,'maker','takes its limit in water','polypak');
INSERT INTO "ratings" VALUES(34,'water-in-oil','epr','unsuitable',NULL,'maker','holds petroleum oil, which EPR must never meet','polypak buerkle');
INSERT INTO "ratings" VALUES(35,'water-in-oil','fluorocarbon','conditional',180,'maker','covered only by ''most hydraulic fluids''; takes its limit in water','polypak');
INSERT INTO "ratings" VALUES(36,'water-glycol','urethane','unsuitable',NULL,'chart','the maker names water but not water-glycol; three guides advise against it','guides');
INSERT INTO "ratings" VALUES(37,'water-glycol','polymyte','conditional',180,'inferred','takes the limit for water-based fluids','polypak');
INSERT INTO "ratings" VALUES(38,'water-glycol','fluoromyte','unknown',NULL,'none',NULL,NULL);
INSERT INTO "ratings" VALUES(39,'water-glycol','nitrile','recommended',180,'maker','takes its limit in water','polypak buerkle');
INSERT INTO "ratings" VALUES(40,'water-glycol','nitroxile','recommended',180,'maker','takes its limit in water','polypak');
INSERT INTO "ratings" VALUES(41,'water-glycol','epr','conditional',NULL,'chart',NULL,'guides');
INSERT INTO "ratings" VALUES(42,'water-glycol','fluorocarbon','conditional',180,'maker','depends on the grade; takes its limit in water','polypak guides');
INSERT INTO "ratings" VALUES(43,'phosphate-ester-aircraft','urethane','unsuitable',NULL,'chart',NULL,'guides');
INSERT INTO "ratings" VALUES(44,'phosphate-ester-aircraft','polymyte','conditional',NULL,'inferred','the maker names phosphate esters in general, and only EPR for Skydrol','polypak');
INSERT INTO "ratings" VALUES(45,'phosphate-ester-aircraft','fluoromyte','conditional',NULL,'inferred','the maker names phosphate esters in general, and only EPR for Skydrol','polypak');
INSERT INTO "ratings" VALUES(46,'phosphate-ester-aircraft','nitrile','unsuitable',NULL,'chart',NULL,'buerkle engtools');
INSERT INTO "ratings" VALUES(47,'phosphate-ester-aircraft','nitroxile','unsuitable',NULL,'inferred','follows plain nitrile','buerkle');
INSERT INTO "ratings" VALUES(48,'phosphate-ester-aircraft','epr','recommended',NULL,'maker',NULL,'polypak buerkle engtools');
INSERT INTO "ratings" VALUES(49,'phosphate-ester-aircraft','fluorocarbon','unsuitable',NULL,'maker',NULL,'polypak buerkle engtools');
INSERT INTO "ratings" VALUES(50,'phosphate-ester-industrial','urethane','unsuitable',NULL,'chart',NULL,'guides');
INSERT INTO "ratings" VALUES(51,'phosphate-ester-industrial','polymyte','recommended',NULL,'maker',NULL,'polypak');
INSERT INTO "ratings" VALUES(52,'phosphate-ester-industrial','fluoromyte','recommended',NULL,'maker',NULL,'polypak');
INSERT INTO "ratings" VALUES(53,'phosphate-ester-industrial','nitrile','unsuitable',NULL,'chart',NULL,'buerkle');
INSERT INTO "ratings" VALUES(54,'phosphate-ester-industrial','nitroxile','unsuitable',NULL,'inferred','follows plain nitrile','buerkle');
INSERT INTO "ratings" VALUES(55,'phosphate-ester-industrial','epr','recommended',NULL,'maker',NULL,'polypak buerkle');
INSERT INTO "ratings" VALUES(56,'phosphate-ester-industrial','fluorocarbon','conditional',NULL,'chart','good in Pydraul 29E to 115E, unsuitable in some other esters','buerkle engtools guides');
INSERT INTO "ratings" VALUES(57,'phosphate-ester-blend','urethane','unsuitable',NULL,'inferred','unsuitable in phosphate ester','guides');
INSERT INTO "ratings" VALUES(58,'phosphate-ester-blend','polymyte','conditional',NULL,'inferred','rated for both ingredients, not for the blend','polypak');
INSERT INTO "ratings" VALUES(59,'phosphate-ester-blend','fluoromyte','conditional',NULL,'inferred','rated for both ingredients, not for the blend','polypak');
INSERT INTO "ratings" VALUES(60,'phosphate-ester-blend','nitrile','unsuitable',NULL,'chart',NULL,'buerkle');
INSERT INTO "ratings" VALUES(61,'phosphate-ester-blend','nitroxile','unsuitable',NULL,'inferred','follows plain nitrile','buerkle');
INSERT INTO "ratings" VALUES(62,'phosphate-ester-blend','epr','unsuitable',NULL,'maker','holds petroleum oil, which EPR must never meet','polypak buerkle');
INSERT INTO "ratings" VALUES(63,'phosphate-ester-blend','fluorocarbon','conditional',NULL,'chart','top grade in Pydraul 312-C and 540-C at room temperature; other blends are not rated','buerkle');
INSERT INTO "ratings" VALUES(64,'synthetic-ester','urethane','conditional',NULL,'chart',NULL,'guides');
INSERT INTO "ratings" VALUES(65,'synthetic-ester','polymyte','unknown',NULL,'none',NULL,NULL);
INSERT INTO "ratings" VALUES(66,'synthetic-ester','fluoromyte','unknown',NULL,'none',NULL,NULL);
INSERT INTO "ratings" VALUES(67,'synthetic-ester','nitrile','conditional',NULL,'chart','check swell','guides');
INSERT INTO "ratings" VALUES(68,'synthetic-ester','nitroxile','conditional',NULL,'inferred','follows plain nitrile','guides');
INSERT INTO "ratings" VALUES(69,'synthetic-ester','epr','unsuitable',NULL,'chart',NULL,'guides');
INSERT INTO "ratings" VALUES(70,'synthetic-ester','fluorocarbon','conditional',NULL,'chart','the usual choice in the guides; the maker excludes some esters','guides polypak');
INSERT INTO "ratings" VALUES(71,'vegetable-oil','urethane','conditional',NULL,'chart',NULL,'molded');
INSERT INTO "ratings" VALUES(72,'vegetable-oil','polymyte','unknown',NULL,'none',NULL,NULL);
INSERT INTO "ratings" VALUES(73,'vegetable-oil','fluoromyte','unknown',NULL,'none',NULL,NULL);
INSERT INTO "ratings" VALUES(74,'vegetable-oil','nitrile','conditional',NULL,'chart','top grade in soybean oil, second in rapeseed','buerkle engtools molded');
INSERT INTO "ratings" VALUES(75,'vegetable-oil','nitroxile','conditional',NULL,'inferred','follows plain nitrile','engtools');
INSERT INTO "ratings" VALUES(76,'vegetable-oil','epr','unsuitable',NULL,'chart',NULL,'buerkle engtools');
INSERT INTO "ratings" VALUES(77,'vegetable-oil','fluorocarbon','recommended',NULL,'chart',NULL,'buerkle engtools molded');
INSERT INTO "ratings" VALUES(78,'polyglycol','urethane','unsuitable',NULL,'chart',NULL,'guides');
INSERT INTO "ratings" VALUES(79,'polyglycol','polymyte','unknown',NULL,'none',NULL,NULL);
INSERT INTO "ratings" VALUES(80,'polyglycol','fluoromyte','unknown',NULL,'none',NULL,NULL);
INSERT INTO "ratings" VALUES(81,'polyglycol','nitrile','conditional',NULL,'chart',NULL,'guides');
INSERT INTO "ratings" VALUES(82,'polyglycol','nitroxile','conditional',NULL,'inferred','follows plain nitrile','guides');
INSERT INTO "ratings" VALUES(83,'polyglycol','epr','conditional',NULL,'chart',NULL,'guides');
INSERT INTO "ratings" VALUES(84,'polyglycol','fluorocarbon','conditional',NULL,'chart',NULL,'guides');
INSERT INTO "ratings" VALUES(85,'brake-fluid','urethane','unsuitable',NULL,'chart',NULL,'guides');
INSERT INTO "ratings" VALUES(86,'brake-fluid','polymyte','unknown',NULL,'none',NULL,NULL);
INSERT INTO "ratings" VALUES(87,'brake-fluid','fluoromyte','unknown',NULL,'none',NULL,NULL);
INSERT INTO "ratings" VALUES(88,'brake-fluid','nitrile','unsuitable',NULL,'chart',NULL,'engtools guides');
INSERT INTO "ratings" VALUES(89,'brake-fluid','nitroxile','unsuitable',NULL,'inferred','follows plain nitrile','engtools');
INSERT INTO "ratings" VALUES(90,'brake-fluid','epr','recommended',NULL,'maker',NULL,'polypak engtools');
INSERT INTO "ratings" VALUES(91,'brake-fluid','fluorocarbon','unsuitable',NULL,'chart',NULL,'engtools guides');
INSERT INTO "ratings" VALUES(92,'silicone-oil','urethane','conditional',NULL,'inferred','approved as an assembly lubricant only','eps5370');
INSERT INTO "ratings" VALUES(93,'silicone-oil','polymyte','conditional',NULL,'inferred','approved as an assembly lubricant only','eps5370');
INSERT INTO "ratings" VALUES(94,'silicone-oil','fluoromyte','unknown',NULL,'none',NULL,NULL);
INSERT INTO "ratings" VALUES(95,'silicone-oil','nitrile','recommended',NULL,'chart',NULL,'engtools eps5370');
INSERT INTO "ratings" VALUES(96,'silicone-oil','nitroxile','conditional',NULL,'inferred','approved as an assembly lubricant only','eps5370');
INSERT INTO "ratings" VALUES(97,'silicone-oil','epr','recommended',NULL,'chart',NULL,'engtools eps5370');
INSERT INTO "ratings" VALUES(98,'silicone-oil','fluorocarbon','recommended',NULL,'chart',NULL,'engtools eps5370');
INSERT INTO "ratings" VALUES(99,'water','urethane','recommended',140,'maker',NULL,'polypak');
INSERT INTO "ratings" VALUES(100,'water','polymyte','recommended',180,'maker',NULL,'polypak');
INSERT INTO "ratings" VALUES(101,'water','fluoromyte','unknown',NULL,'none',NULL,NULL);
INSERT INTO "ratings" VALUES(102,'water','nitrile','recommended',180,'chart',NULL,'buerkle engtools molded');
INSERT INTO "ratings" VALUES(103,'water','nitroxile','recommended',180,'maker','the limit follows plain nitrile','polypak engtools');
INSERT INTO "ratings" VALUES(104,'water','epr','recommended',NULL,'chart',NULL,'buerkle engtools molded');
INSERT INTO "ratings" VALUES(105,'water','fluorocarbon','conditional',180,'chart',NULL,'buerkle engtools');
INSERT INTO "ratings" VALUES(106,'steam','urethane','unsuitable',NULL,'inferred','above its limit in water','polypak');
INSERT INTO "ratings" VALUES(107,'steam','polymyte','unsuitable',NULL,'inferred','above its limit in water','polypak');
INSERT INTO "ratings" VALUES(108,'steam','fluoromyte','unknown',NULL,'none',NULL,NULL);
INSERT INTO "ratings" VALUES(109,'steam','nitrile','unsuitable',NULL,'chart',NULL,'engtools');
INSERT INTO "ratings" VALUES(110,'steam','nitroxile','unsuitable',NULL,'inferred','follows plain nitrile','engtools');
INSERT INTO "ratings" VALUES(111,'steam','epr','recommended',400,'maker','higher than its general limit','polypak');
INSERT INTO "ratings" VALUES(112,'steam','fluorocarbon','unsuitable',NULL,'chart',NULL,'engtools');
INSERT INTO "ratings" VALUES(113,'air','urethane','recommended',NULL,'inferred','no source rates it in air; the maker pairs it with greases for pneumatic systems','eps5370');
INSERT INTO "ratings" VALUES(114,'air','polymyte','recommended',NULL,'inferred','no source rates it in air; the maker pairs it with greases for pneumatic systems','eps5370');
INSERT INTO "ratings" VALUES(115,'air','fluoromyte','unknown',NULL,'none',NULL,NULL);
INSERT INTO "ratings" VALUES(116,'air','nitrile','recommended',NULL,'chart',NULL,'engtools eps5370');
INSERT INTO "ratings" VALUES(117,'air','nitroxile','recommended',NULL,'inferred','no source rates it in air; the maker pairs it with greases for pneumatic systems','eps5370');
INSERT INTO "ratings" VALUES(118,'air','epr','conditional',NULL,'chart','oil-free air only','buerkle engtools');
INSERT INTO "ratings" VALUES(119,'air','fluorocarbon','recommended',NULL,'chart',NULL,'buerkle engtools');
INSERT INTO "ratings" VALUES(120,'weak-acid','urethane','unsuitable',NULL,'chart','worst of the acids rated','coleparmer molded');
INSERT INTO "ratings" VALUES(121,'weak-acid','polymyte','unsuitable',NULL,'chart','rated as Hytrel; worst of the acids rated','coleparmer');
INSERT INTO "ratings" VALUES(122,'weak-acid','fluoromyte','unknown',NULL,'none',NULL,NULL);
INSERT INTO "ratings" VALUES(123,'weak-acid','nitrile','unsuitable',NULL,'chart','worst of the acids rated','engtools');
INSERT INTO "ratings" VALUES(124,'weak-acid','nitroxile','unsuitable',NULL,'inferred','follows plain nitrile','engtools');
INSERT INTO "ratings" VALUES(125,'weak-acid','epr','recommended',NULL,'maker',NULL,'polypak engtools');
INSERT INTO "ratings" VALUES(126,'weak-acid','fluorocarbon','conditional',NULL,'chart','good in mineral acids, limited in acetic','engtools coleparmer');
INSERT INTO "ratings" VALUES(127,'weak-hydroxide','urethane','unsuitable',NULL,'chart',NULL,'coleparmer molded');
INSERT INTO "ratings" VALUES(128,'weak-hydroxide','polymyte','unsuitable',NULL,'chart','rated as Hytrel; worst of the hydroxides rated','coleparmer');
INSERT INTO "ratings" VALUES(129,'weak-hydroxide','fluoromyte','unknown',NULL,'none',NULL,NULL);
INSERT INTO "ratings" VALUES(130,'weak-hydroxide','nitrile','unsuitable',NULL,'chart','fails in ammonium hydroxide','engtools coleparmer');
INSERT INTO "ratings" VALUES(131,'weak-hydroxide','nitroxile','unsuitable',NULL,'inferred','follows plain nitrile','engtools');
INSERT INTO "ratings" VALUES(132,'weak-hydroxide','epr','recommended',NULL,'maker',NULL,'polypak engtools');
INSERT INTO "ratings" VALUES(133,'weak-hydroxide','fluorocarbon','unsuitable',NULL,'chart','worst of the hydroxides rated','engtools coleparmer');
INSERT INTO "ratings" VALUES(134,'alcohol','urethane','unsuitable',NULL,'chart',NULL,'coleparmer');
INSERT INTO "ratings" VALUES(135,'alcohol','polymyte','conditional',NULL,'chart','rated as Hytrel, in methanol only','coleparmer');
INSERT INTO "ratings" VALUES(136,'alcohol','fluoromyte','unknown',NULL,'none',NULL,NULL);
INSERT INTO "ratings" VALUES(137,'alcohol','nitrile','conditional',NULL,'chart','the charts disagree','buerkle engtools coleparmer');
INSERT INTO "ratings" VALUES(138,'alcohol','nitroxile','conditional',NULL,'inferred','follows plain nitrile','engtools');
INSERT INTO "ratings" VALUES(139,'alcohol','epr','recommended',NULL,'chart',NULL,'buerkle engtools coleparmer');
INSERT INTO "ratings" VALUES(140,'alcohol','fluorocarbon','unsuitable',NULL,'chart','worst of the alcohols rated','engtools buerkle');
INSERT INTO "ratings" VALUES(141,'chlorine-dry','urethane','unsuitable',NULL,'chart',NULL,'coleparmer');
INSERT INTO "ratings" VALUES(142,'chlorine-dry','polymyte','unsuitable',NULL,'chart','rated as Hytrel','coleparmer');
INSERT INTO "ratings" VALUES(143,'chlorine-dry','fluoromyte','unknown',NULL,'none',NULL,NULL);
INSERT INTO "ratings" VALUES(144,'chlorine-dry','nitrile','unsuitable',NULL,'chart','limited at best','engtools');
INSERT INTO "ratings" VALUES(145,'chlorine-dry','nitroxile','unsuitable',NULL,'inferred','follows plain nitrile','engtools');
INSERT INTO "ratings" VALUES(146,'chlorine-dry','epr','conditional',NULL,'chart','top grade in both charts; held back because the gas is toxic','engtools coleparmer');
INSERT INTO "ratings" VALUES(147,'chlorine-dry','fluorocarbon','conditional',NULL,'chart','top grade in both charts; held back because the gas is toxic','engtools coleparmer');
INSERT INTO "ratings" VALUES(148,'ether','urethane','unsuitable',NULL,'chart',NULL,'coleparmer');
INSERT INTO "ratings" VALUES(149,'ether','polymyte','unsuitable',NULL,'chart','rated as Hytrel','coleparmer');
INSERT INTO "ratings" VALUES(150,'ether','fluoromyte','unknown',NULL,'none',NULL,NULL);
INSERT INTO "ratings" VALUES(151,'ether','nitrile','unsuitable',NULL,'chart',NULL,'engtools coleparmer');
INSERT INTO "ratings" VALUES(152,'ether','nitroxile','unsuitable',NULL,'inferred','follows plain nitrile','engtools');
INSERT INTO "ratings" VALUES(153,'ether','epr','unsuitable',NULL,'chart',NULL,'engtools coleparmer');
INSERT INTO "ratings" VALUES(154,'ether','fluorocarbon','unsuitable',NULL,'chart',NULL,'engtools coleparmer polypak');
INSERT INTO "ratings" VALUES(155,'gasoline','urethane','conditional',NULL,'chart','the charts disagree','coleparmer molded');
INSERT INTO "ratings" VALUES(156,'gasoline','polymyte','conditional',NULL,'chart','rated as Hytrel','coleparmer');
INSERT INTO "ratings" VALUES(157,'gasoline','fluoromyte','unknown',NULL,'none',NULL,NULL);
INSERT INTO "ratings" VALUES(158,'gasoline','nitrile','recommended',NULL,'chart','second grade in alcohol blends','engtools molded');
INSERT INTO "ratings" VALUES(159,'gasoline','nitroxile','conditional',NULL,'inferred','follows plain nitrile','engtools');
INSERT INTO "ratings" VALUES(160,'gasoline','epr','unsuitable',NULL,'maker',NULL,'polypak engtools');
INSERT INTO "ratings" VALUES(161,'gasoline','fluorocarbon','recommended',NULL,'chart','second grade in alcohol blends','engtools molded');
INSERT INTO "ratings" VALUES(162,'distillate-fuel','urethane','conditional',NULL,'chart','fair only','coleparmer');
INSERT INTO "ratings" VALUES(163,'distillate-fuel','polymyte','unknown',NULL,'none',NULL,NULL);
INSERT INTO "ratings" VALUES(164,'distillate-fuel','fluoromyte','unknown',NULL,'none',NULL,NULL);
INSERT INTO "ratings" VALUES(165,'distillate-fuel','nitrile','recommended',NULL,'chart',NULL,'engtools coleparmer');
INSERT INTO "ratings" VALUES(166,'distillate-fuel','nitroxile','conditional',NULL,'inferred','follows plain nitrile','engtools');
INSERT INTO "ratings" VALUES(167,'distillate-fuel','epr','unsuitable',NULL,'maker',NULL,'polypak engtools');
INSERT INTO "ratings" VALUES(168,'distillate-fuel','fluorocarbon','recommended',NULL,'chart',NULL,'engtools coleparmer');
INSERT INTO "ratings" VALUES(169,'ethylene-glycol','urethane','conditional',140,'chart','takes the limit for water','coleparmer');
INSERT INTO "ratings" VALUES(170,'ethylene-glycol','polymyte','conditional',180,'chart','rated as Hytrel; takes the limit for water','coleparmer');
INSERT INTO "ratings" VALUES(171,'ethylene-glycol','fluoromyte','unknown',NULL,'none',NULL,NULL);
INSERT INTO "ratings" VALUES(172,'ethylene-glycol','nitrile','recommended',NULL,'chart',NULL,'engtools coleparmer');
INSERT INTO "ratings" VALUES(173,'ethylene-glycol','nitroxile','conditional',NULL,'inferred','follows plain nitrile','engtools');
INSERT INTO "ratings" VALUES(174,'ethylene-glycol','epr','recommended',NULL,'chart',NULL,'engtools coleparmer');
INSERT INTO "ratings" VALUES(175,'ethylene-glycol','fluorocarbon','recommended',NULL,'chart',NULL,'engtools coleparmer');
INSERT INTO "ratings" VALUES(176,'hydrogen','urethane','conditional',NULL,'chart',NULL,'coleparmer');
INSERT INTO "ratings" VALUES(177,'hydrogen','polymyte','conditional',NULL,'chart','rated as Hytrel','coleparmer');
INSERT INTO "ratings" VALUES(178,'hydrogen','fluoromyte','unknown',NULL,'none',NULL,NULL);
INSERT INTO "ratings" VALUES(179,'hydrogen','nitrile','recommended',NULL,'chart',NULL,'buerkle engtools');
INSERT INTO "ratings" VALUES(180,'hydrogen','nitroxile','conditional',NULL,'inferred','follows plain nitrile','engtools');
INSERT INTO "ratings" VALUES(181,'hydrogen','epr','recommended',NULL,'chart',NULL,'buerkle engtools');
INSERT INTO "ratings" VALUES(182,'hydrogen','fluorocarbon','recommended',NULL,'chart',NULL,'buerkle engtools');
INSERT INTO "ratings" VALUES(183,'ketone','urethane','unsuitable',NULL,'chart',NULL,'coleparmer molded');
INSERT INTO "ratings" VALUES(184,'ketone','polymyte','conditional',NULL,'chart','rated as Hytrel, in acetone only','coleparmer');
INSERT INTO "ratings" VALUES(185,'ketone','fluoromyte','unknown',NULL,'none',NULL,NULL);
INSERT INTO "ratings" VALUES(186,'ketone','nitrile','unsuitable',NULL,'chart',NULL,'engtools coleparmer');
INSERT INTO "ratings" VALUES(187,'ketone','nitroxile','unsuitable',NULL,'inferred','follows plain nitrile','engtools');
INSERT INTO "ratings" VALUES(188,'ketone','epr','recommended',NULL,'maker','the maker names methyl ethyl ketone','polypak engtools');
INSERT INTO "ratings" VALUES(189,'ketone','fluorocarbon','unsuitable',NULL,'chart',NULL,'engtools coleparmer');
CREATE TABLE ring_bands (
	id INTEGER NOT NULL, 
	below VARCHAR NOT NULL, 
	min_extra VARCHAR NOT NULL, 
	max_extra VARCHAR NOT NULL, 
	source VARCHAR NOT NULL, 
	PRIMARY KEY (id)
);
INSERT INTO "ring_bands" VALUES(1,'1.5','0.010','0.020','hps');
INSERT INTO "ring_bands" VALUES(2,'4','0.020','0.030','hps');
INSERT INTO "ring_bands" VALUES(3,'7','0.030','0.040','hps');
CREATE TABLE rings (
	id INTEGER NOT NULL, 
	code VARCHAR NOT NULL, 
	min_thickness VARCHAR NOT NULL, 
	max_thickness VARCHAR NOT NULL, 
	source VARCHAR NOT NULL, 
	PRIMARY KEY (id)
);
INSERT INTO "rings" VALUES(1,'W6','0.057','0.060','hps');
INSERT INTO "rings" VALUES(2,'WT','0.075','0.080','hps');
INSERT INTO "rings" VALUES(3,'WH','0.122','0.125','hps');
INSERT INTO "rings" VALUES(4,'WR','0.120','0.125','hps');
INSERT INTO "rings" VALUES(5,'WB','0.184','0.187','hps');
CREATE TABLE seal_heights (
	id INTEGER NOT NULL, 
	position VARCHAR NOT NULL, 
	section VARCHAR NOT NULL, 
	height VARCHAR NOT NULL, 
	groove_length VARCHAR NOT NULL, 
	preferred BOOLEAN NOT NULL, 
	note VARCHAR, 
	source VARCHAR NOT NULL, 
	PRIMARY KEY (id)
);
INSERT INTO "seal_heights" VALUES(1,'rod','0.125','0.125','0.138',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(2,'rod','0.125','0.25','0.275',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(3,'rod','0.1875','0.1875','0.206',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(4,'rod','0.1875','0.3125','0.343',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(5,'rod','0.1875','0.375','0.413',0,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(6,'rod','0.25','0.25','0.275',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(7,'rod','0.25','0.375','0.413',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(8,'rod','0.25','0.5625','0.618',0,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(9,'rod','0.3125','0.3125','0.343',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(10,'rod','0.3125','0.5','0.550',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(11,'rod','0.3125','0.625','0.688',0,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(12,'rod','0.375','0.375','0.412',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(13,'rod','0.375','0.5','0.550',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(14,'rod','0.375','0.625','0.688',0,'the height more often stocked','polypak policy');
INSERT INTO "seal_heights" VALUES(15,'rod','0.4375','0.4375','0.481',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(16,'rod','0.4375','0.625','0.688',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(17,'rod','0.4375','0.75','0.825',0,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(18,'rod','0.5','0.5','0.550',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(19,'rod','0.5','0.75','0.825',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(20,'rod','0.625','0.625','0.688',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(21,'rod','0.625','1','1.100',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(22,'rod','0.625','1.25','1.375',0,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(23,'rod','0.75','0.75','0.825',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(24,'rod','0.75','1.125','1.238',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(25,'rod','0.75','1.25','1.375',0,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(26,'rod','1','1','1.100',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(27,'rod','1','1.5','1.650',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(28,'piston','0.125','0.125','0.138',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(29,'piston','0.125','0.25','0.275',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(30,'piston','0.1875','0.1875','0.206',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(31,'piston','0.1875','0.3125','0.343',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(32,'piston','0.1875','0.375','0.413',0,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(33,'piston','0.25','0.25','0.275',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(34,'piston','0.25','0.375','0.413',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(35,'piston','0.25','0.5625','0.618',0,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(36,'piston','0.3125','0.3125','0.343',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(37,'piston','0.3125','0.5','0.550',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(38,'piston','0.3125','0.625','0.688',0,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(39,'piston','0.375','0.375','0.412',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(40,'piston','0.375','0.5','0.550',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(41,'piston','0.375','0.625','0.688',0,'the height more often stocked','polypak policy');
INSERT INTO "seal_heights" VALUES(42,'piston','0.4375','0.4375','0.481',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(43,'piston','0.4375','0.625','0.688',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(44,'piston','0.4375','0.75','0.825',0,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(45,'piston','0.5','0.5','0.550',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(46,'piston','0.5','0.625','0.688',0,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(47,'piston','0.5','0.75','0.825',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(48,'piston','0.5625','0.5625','0.618',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(49,'piston','0.5625','0.875','0.963',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(50,'piston','0.625','0.625','0.688',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(51,'piston','0.625','1','1.100',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(52,'piston','0.625','1.25','1.375',0,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(53,'piston','0.75','0.75','0.825',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(54,'piston','0.75','1.125','1.238',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(55,'piston','0.75','1.25','1.375',0,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(56,'piston','0.875','0.875','0.963',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(57,'piston','0.875','1.25','1.375',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(58,'piston','0.875','1.375','1.513',0,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(59,'piston','1','1','1.100',1,NULL,'polypak policy');
INSERT INTO "seal_heights" VALUES(60,'piston','1','1.5','1.650',1,NULL,'polypak policy');
CREATE TABLE sealpick_state (
	id INTEGER NOT NULL, 
	catalog_version VARCHAR NOT NULL, 
	serial INTEGER NOT NULL, 
	PRIMARY KEY (id)
);
INSERT INTO "sealpick_state" VALUES(1,'8900716b08fd',9);
CREATE TABLE snap_limits (
	id INTEGER NOT NULL, 
	position VARCHAR NOT NULL, 
	family VARCHAR NOT NULL, 
	section VARCHAR NOT NULL, 
	min_inside VARCHAR NOT NULL, 
	source VARCHAR NOT NULL, 
	PRIMARY KEY (id)
);
INSERT INTO "snap_limits" VALUES(1,'rod','urethane','0.125','0.750','eps5370');
INSERT INTO "snap_limits" VALUES(2,'rod','urethane','0.1875','1.000','eps5370');
INSERT INTO "snap_limits" VALUES(3,'rod','urethane','0.25','1.750','eps5370');
INSERT INTO "snap_limits" VALUES(4,'rod','urethane','0.375','3.000','eps5370');
INSERT INTO "snap_limits" VALUES(5,'rod','urethane','0.5','6.000','eps5370');
INSERT INTO "snap_limits" VALUES(6,'rod','urethane','0.75','8.000','eps5370');
INSERT INTO "snap_limits" VALUES(7,'rod','urethane','1','10.000','eps5370');
INSERT INTO "snap_limits" VALUES(8,'rod','polymyte','0.125','1.000','eps5370');
INSERT INTO "snap_limits" VALUES(9,'rod','polymyte','0.1875','1.750','eps5370');
INSERT INTO "snap_limits" VALUES(10,'rod','polymyte','0.25','2.750','eps5370');
INSERT INTO "snap_limits" VALUES(11,'rod','polymyte','0.375','5.000','eps5370');
INSERT INTO "snap_limits" VALUES(12,'rod','polymyte','0.5','8.000','eps5370');
INSERT INTO "snap_limits" VALUES(13,'rod','polymyte','0.75','9.000','eps5370');
INSERT INTO "snap_limits" VALUES(14,'rod','polymyte','1','10.000','eps5370');
INSERT INTO "snap_limits" VALUES(15,'piston','urethane','0.125','1.250','eps5370');
INSERT INTO "snap_limits" VALUES(16,'piston','urethane','0.1875','1.750','eps5370');
INSERT INTO "snap_limits" VALUES(17,'piston','urethane','0.25','3.000','eps5370');
INSERT INTO "snap_limits" VALUES(18,'piston','urethane','0.375','6.000','eps5370');
INSERT INTO "snap_limits" VALUES(19,'piston','urethane','0.5','10.000','eps5370');
INSERT INTO "snap_limits" VALUES(20,'piston','urethane','0.75','15.000','eps5370');
INSERT INTO "snap_limits" VALUES(21,'piston','urethane','1','20.000','eps5370');
INSERT INTO "snap_limits" VALUES(22,'piston','polymyte','0.125','1.750','eps5370');
INSERT INTO "snap_limits" VALUES(23,'piston','polymyte','0.1875','2.750','eps5370');
INSERT INTO "snap_limits" VALUES(24,'piston','polymyte','0.25','4.500','eps5370');
INSERT INTO "snap_limits" VALUES(25,'piston','polymyte','0.375','8.000','eps5370');
INSERT INTO "snap_limits" VALUES(26,'piston','polymyte','0.5','12.000','eps5370');
INSERT INTO "snap_limits" VALUES(27,'piston','polymyte','0.75','17.000','eps5370');
INSERT INTO "snap_limits" VALUES(28,'piston','polymyte','1','25.000','eps5370');
CREATE TABLE sources (
	id INTEGER NOT NULL, 
	"key" VARCHAR NOT NULL, 
	publisher VARCHAR, 
	title VARCHAR NOT NULL, 
	address VARCHAR, 
	standing VARCHAR NOT NULL, 
	PRIMARY KEY (id)
);
INSERT INTO "sources" VALUES(1,'polypak','Parker Hannifin','PolyPak seals catalog, inch rod and piston seals',NULL,'maker; scanned text without its charts');
INSERT INTO "sources" VALUES(2,'eps5370','Parker Hannifin','Fluid Power Seal Design Guide, catalog EPS 5370 (engineering section 2014, custom grooves 2007)',NULL,'maker; scanned text without its charts');
INSERT INTO "sources" VALUES(3,'hps','HPS Inc.','Rod wear ring gland calculation sheet',NULL,'maker; scanned text');
INSERT INTO "sources" VALUES(4,'guide-gaps','publisher not named in the excerpt','Calculation of Rod and Piston Extrusion Gap Values',NULL,'scanned text; agrees with hallite once corrected');
INSERT INTO "sources" VALUES(5,'hallite','Hallite Seals','Housing Designs','https://www.scribd.com/document/499314141/Housing-Designs7','maker');
INSERT INTO "sources" VALUES(6,'buerkle','Buerkle GmbH','Chemical resistance list (2024)','https://github.com/729r2pzfqs-ux/chemicalresistance.org','general chart; read in a third party''s copy');
INSERT INTO "sources" VALUES(7,'coleparmer','Cole-Parmer','Chemical compatibility database (2022)','https://github.com/lachlanmonty/ChemicalCompatibilityDatabase','general chart; read in a third party''s copy that has known row errors, so never the only ground for ''recommended''');
INSERT INTO "sources" VALUES(8,'engtools','publisher not named','Elastomer compatibility chart in engtools','https://github.com/Voluntarilor/engtools','general chart');
INSERT INTO "sources" VALUES(9,'molded','Molded Dimensions','Chemical resistance properties','https://github.com/foresitegroup/moldeddimensions2016','general chart, by fluid family');
INSERT INTO "sources" VALUES(10,'guides','publishers not named','Unattributed public guides to hydraulic fluid classes',NULL,'weak; never the only ground for ''recommended''');
INSERT INTO "sources" VALUES(11,'hp-magazine','Hydraulics & Pneumatics','Article on high-pressure sealing','http://hydraulicspneumatics.com/node/3548','trade press');
INSERT INTO "sources" VALUES(12,'oring-gaps','Seal & Design','O-ring extrusion limits','http://www.sealanddesign.com/category/Extrusion-Limits/611.html','distributor''s table, for O-rings');
INSERT INTO "sources" VALUES(13,'denison','Parker Hannifin','Denison fluid ratings, MSG30-0004','https://github.com/temuradhamson/mfclassifier','gives the performance class (HM or HV), not the base oil; read in a third party''s copy');
INSERT INTO "sources" VALUES(14,'dla','US Defense Logistics Agency','Qualified products lists','https://github.com/temuradhamson/mfclassifier','read in a third party''s copy');
INSERT INTO "sources" VALUES(15,'lube-lists','fluid makers and approval bodies','Product catalogs and approval lists','https://github.com/temuradhamson/mfclassifier','read in a third party''s copy');
INSERT INTO "sources" VALUES(16,'usage',NULL,'Generic name in common use; classed by what the name says',NULL,'model-labelled');
INSERT INTO "sources" VALUES(17,'iso3320','ISO','ISO 3320, cylinder bores and rod diameters',NULL,'the size series only');
INSERT INTO "sources" VALUES(18,'policy','sealpick','The product''s own policy, where the sources are silent',NULL,'not from the seal maker');
CREATE TABLE standard_sizes (
	id INTEGER NOT NULL, 
	series VARCHAR NOT NULL, 
	up_to INTEGER, 
	step VARCHAR NOT NULL, 
	source VARCHAR NOT NULL, 
	PRIMARY KEY (id)
);
INSERT INTO "standard_sizes" VALUES(1,'standard',2,'0.0625','policy');
INSERT INTO "standard_sizes" VALUES(2,'standard',NULL,'0.125','policy');
INSERT INTO "standard_sizes" VALUES(3,'common',1,'0.0625','policy');
INSERT INTO "standard_sizes" VALUES(4,'common',4,'0.125','policy');
INSERT INTO "standard_sizes" VALUES(5,'common',8,'0.25','policy');
INSERT INTO "standard_sizes" VALUES(6,'common',NULL,'0.5','policy');
CREATE TABLE stock (
	id INTEGER NOT NULL, 
	"key" VARCHAR NOT NULL, 
	inside_um INTEGER NOT NULL, 
	outside_um INTEGER NOT NULL, 
	sku VARCHAR, 
	description VARCHAR, 
	inside_diameter VARCHAR NOT NULL, 
	outside_diameter VARCHAR NOT NULL, 
	height VARCHAR NOT NULL, 
	metric BOOLEAN NOT NULL, 
	style VARCHAR, 
	compound VARCHAR, 
	family VARCHAR, 
	material VARCHAR, 
	quantity INTEGER, 
	price VARCHAR, 
	bin VARCHAR, 
	PRIMARY KEY (id)
);
INSERT INTO "stock" VALUES(1,'sku 25002500-375b',63500,76200,'25002500-375B','Type B urethane','2.5','3.00','0.375',0,'b',NULL,'urethane',NULL,12,NULL,'A1');
INSERT INTO "stock" VALUES(2,'sku s-1',88900,101600,'S-1','Deep P4615A90','3.5','4','0.375',0,'deep','P4615A90','urethane',NULL,4,NULL,'A2');
INSERT INTO "stock" VALUES(3,'sku s-2',41275,50800,'S-2','Loaded U-cup urethane','1.625','2','0.3125',0,'deep-or-b',NULL,'urethane',NULL,NULL,NULL,'A3');
INSERT INTO "stock" VALUES(4,'sku s-3',50000,60000,'S-3','Loaded U-cup urethane','1.968503937007874015748031496','2.362204724409448818897637795','0.3149606299212598425196850394',1,NULL,NULL,'urethane',NULL,7,NULL,'M1');
CREATE TABLE suggested_sections (
	id INTEGER NOT NULL, 
	up_to INTEGER, 
	section VARCHAR NOT NULL, 
	source VARCHAR NOT NULL, 
	PRIMARY KEY (id)
);
INSERT INTO "suggested_sections" VALUES(1,2,'0.1875','polypak');
INSERT INTO "suggested_sections" VALUES(2,5,'0.25','polypak');
INSERT INTO "suggested_sections" VALUES(3,10,'0.375','polypak');
INSERT INTO "suggested_sections" VALUES(4,NULL,'0.5','polypak');
CREATE TABLE symptoms (
	id INTEGER NOT NULL, 
	"key" VARCHAR NOT NULL, 
	title VARCHAR NOT NULL, 
	phrases VARCHAR NOT NULL, 
	source VARCHAR NOT NULL, 
	PRIMARY KEY (id)
);
INSERT INTO "symptoms" VALUES(1,'stick-slip','Stick-slip','stick slip|chatter|squeal|squeak|screech|judder|shudder|stutter|jerk|jerky|jump|vibration|vibrate|noise|noisy|groan|stop start|sticks|sticky|erratic','eps5370 usage');
INSERT INTO "symptoms" VALUES(2,'extrusion','Extrusion','extrusion|extrude|nibble|heel|chewed|ragged|feathered|frayed|chunk|pieces|blown|blew out|blowout|torn','eps5370 usage');
INSERT INTO "symptoms" VALUES(3,'wear','Seal wear','wear|worn|abraded|abrasion|scratch|score|scoring|grooved|flat lip|shiny|short life|leak|drift|creep|bypass|sag|sink|won''t hold','eps5370 usage');
INSERT INTO "symptoms" VALUES(4,'instability','Instability','instability|unstable|twist|roll|spiral|flip|rocking|cocked|turned over|uneven','eps5370 usage');
INSERT INTO "symptoms" VALUES(5,'hydroplaning','Hydroplaning','hydroplaning|hydroplane|fast|high speed|oil film|wet rod|oil ring|leaks when moving|weep|leak','eps5370 usage');
INSERT INTO "symptoms" VALUES(6,'compression-set','Compression set','compression set|flattened|flat|hard|brittle|crack|burnt|lost shape|no flare|low pressure|at rest|overnight|parked|cold|weep|drip|leak|drift|creep|bypass|sag|sink|won''t hold|shrunk|swollen|soft|gummy|crumble','eps5370 usage');
INSERT INTO "symptoms" VALUES(7,'pressure-trap','Pressure trap','pressure trap|trapped|between seals|two type b|bind|seize|locks up|stall|pushed out|blown backwards|reverse extrusion|won''t retract','polypak eps5370 usage');
CREATE INDEX ix_stock_inside_um ON stock (inside_um);
CREATE INDEX ix_stock_key ON stock ("key");
CREATE INDEX ix_stock_outside_um ON stock (outside_um);
COMMIT;
