import { SysmemError, type SysmemConstraints } from '../../sysmem/types.ts';
import type { CommandTable } from '../call/command.ts';
import { ResultError } from '../errors.ts';
import { BufferCollection, type Request } from './collection.ts';
import { checkBufferConstraints, checkCreateCollection, checkGetProperties, checkImageConstraints } from './rules.ts';
import { bufferConstraintsOf, imageConstraintsOf, offerOf } from './constraints.ts';
import { propertiesOf } from './properties.ts';
import { sysmemServerOf } from './sysmem.ts';

const FAILED = 'VK_ERROR_INITIALIZATION_FAILED';
const MOST_FORMAT_CONSTRAINTS = 64;

/** It does not wait, so a conflict shows only in the properties. */
function constrain(collection: BufferCollection, request: Request, constraints: SysmemConstraints): 'VK_SUCCESS' {
  const { connection } = collection;
  const { failure } = connection.collection;
  collection.request = request;
  connection.setConstraints(constraints);
  if (failure) throw new ResultError(FAILED, `the collection has already failed. ${failure.message}`);
  return 'VK_SUCCESS';
}

export const collectionCommands = {
  vkCreateBufferCollectionFUCHSIA: {
    check: checkCreateCollection,
    run({ device, pCreateInfo }, context) {
      const connection = sysmemServerOf(context).connections.get(pCreateInfo.collectionToken);
      if (!connection) throw new ResultError('VK_ERROR_INVALID_EXTERNAL_HANDLE', 'Sysmem does not know the token.');
      return new BufferCollection(device, connection);
    },
  },
  vkSetBufferCollectionImageConstraintsFUCHSIA: {
    check: checkImageConstraints,
    run({ collection, pImageConstraintsInfo: info }, { profile }) {
      const count = info.pFormatConstraints.length;
      if (count > MOST_FORMAT_CONSTRAINTS)
        throw new ResultError(
          FAILED,
          `formatConstraintsCount is ${count}, and the limit is ${MOST_FORMAT_CONSTRAINTS}.`,
        );
      const answers = info.pFormatConstraints.map((element, index) => offerOf(profile, element, index));
      const offers = answers.filter((answer) => typeof answer !== 'string');
      if (offers.length > 0) return constrain(collection, { offers }, imageConstraintsOf(profile, info, offers));
      const reasons = answers.flatMap((why, index) => (typeof why === 'string' ? `[${index}]: ${why}` : []));
      const reason = `no element of pFormatConstraints is supported. ${reasons.join('; ')}.`;
      throw new ResultError('VK_ERROR_FORMAT_NOT_SUPPORTED', reason);
    },
  },
  vkSetBufferCollectionBufferConstraintsFUCHSIA: {
    check: checkBufferConstraints,
    run({ collection, pBufferConstraintsInfo: info }) {
      const request = { offers: [], buffer: info.createInfo, bufferFeatures: info.requiredFormatFeatures };
      return constrain(collection, request, bufferConstraintsOf(info));
    },
  },
  vkGetBufferCollectionPropertiesFUCHSIA: {
    check: checkGetProperties,
    async run({ collection }) {
      try {
        return propertiesOf(collection, await collection.connection.wait());
      } catch (error) {
        if (!(error instanceof SysmemError)) throw error;
        throw Object.assign(new ResultError(FAILED, error.message), { cause: error });
      }
    },
  },
  vkDestroyBufferCollectionFUCHSIA: { run: ({ collection }) => void collection.destroy() },
} satisfies Partial<CommandTable>;
